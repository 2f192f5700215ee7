import browser from "../../playwright.config.js";

// Slidev's build and LibreOffice's first start are slow.
export default { ...browser, testDir: ".", outputDir: "../../test-results", timeout: 300_000 };
