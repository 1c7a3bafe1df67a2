// Small choices that are remembered. If the browser refuses to store one, it lasts for the visit.

type Setting = "theme" | "open" | "lesson" | "lessons";

export function readSetting(name: Setting): string | null {
  try {
    return localStorage.getItem(`neap.v1.${name}`);
  } catch {
    return null;
  }
}

export function writeSetting(name: Setting, value: string): void {
  try {
    localStorage.setItem(`neap.v1.${name}`, value);
  } catch {
    // No work is lost by this.
  }
}
