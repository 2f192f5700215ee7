// The element's attributes, and the properties that mirror them.

export const GRAPH = ["example", "edges", "doc"];
export const LESSON = ["lesson", "page"];
export const QUESTION = ["colors", "order", "algorithm", "seed", "cut", "part", "tree"];
export const OPTIONS = ["from", "to", "stride", "panels", "view", "theme", "autoplay", "editable"];
export const ATTRIBUTES = [...GRAPH, "src", ...LESSON, ...QUESTION, ...OPTIONS];

const SWITCHES = ["autoplay", "editable"];
/** Not the seed, which may have more digits than a number holds. */
const NUMBERS = ["colors", "page"];

function read(element: Element, name: string): string | number | boolean | null {
  const value = element.getAttribute(name);
  if (SWITCHES.includes(name)) return value !== null && !["false", "0"].includes(value.toLowerCase());
  return value !== null && NUMBERS.includes(name) ? Number(value) : value;
}

function write(element: Element, name: string, value: unknown): void {
  if (value === null || value === undefined || value === false) element.removeAttribute(name);
  else element.setAttribute(name, value === true ? "" : String(value));
}

export function mirrorAttributes(prototype: Element): void {
  // Every element has a property `part` already, which sets the attribute too.
  for (const name of ATTRIBUTES.filter((name) => name !== "part")) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      enumerable: true,
      get(this: Element): unknown {
        return read(this, name);
      },
      set(this: Element, value: unknown): void {
        write(this, name, value);
      },
    });
  }
}

/** A property that was set before the element was defined would hide the mirror for good. */
export function takeEarlyProperties(element: Element): void {
  for (const name of ATTRIBUTES.filter((name) => Object.hasOwn(element, name))) {
    const value: unknown = Reflect.get(element, name);
    Reflect.deleteProperty(element, name);
    write(element, name, value);
  }
}
