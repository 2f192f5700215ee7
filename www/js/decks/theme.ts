export type Theme = "light" | "dark";

/** Light text means a dark slide, whichever theme or background made it so. */
export function themeAround(embed: Element): Theme {
  const [red = 0, green = 0, blue = 0] =
    getComputedStyle(embed)
      .color.match(/[\d.]+/g)
      ?.map(Number) ?? [];
  return 0.3 * red + 0.59 * green + 0.11 * blue > 140 ? "dark" : "light";
}

/** Gives an element its slide's theme, unless its author chose one. */
export function matchTheme(embed: Element): void {
  if (embed.hasAttribute("theme") && !embed.hasAttribute("data-deck-theme")) return;
  embed.toggleAttribute("data-deck-theme", true);
  const theme = themeAround(embed);
  if (embed.getAttribute("theme") !== theme) embed.setAttribute("theme", theme);
}
