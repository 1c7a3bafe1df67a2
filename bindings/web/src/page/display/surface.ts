// A canvas at the screen's resolution, drawn in CSS pixels and the theme's colours.

const colours = new Map<string, string>();

/** The value of a colour of style/colours.css, in the theme of now. */
export function colour(name: string): string {
  const key = `${document.documentElement.dataset.theme} ${name}`;
  let value = colours.get(key);
  if (!value) {
    const probe = document.body.appendChild(document.createElement("span"));
    probe.style.color = `var(--${name})`;
    value = getComputedStyle(probe).color;
    probe.remove();
    colours.set(key, value);
  }
  return value;
}

export class Surface {
  width = 0;
  height = 0;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    onResize: () => void,
  ) {
    new ResizeObserver(() => {
      [this.width, this.height] = [canvas.clientWidth, canvas.clientHeight];
      onResize();
    }).observe(canvas);
  }

  /** Wipes the canvas for a new picture. Null if it is not shown. */
  clear(): CanvasRenderingContext2D | null {
    const [width, height] = [
      Math.round(this.width * devicePixelRatio),
      Math.round(this.height * devicePixelRatio),
    ];
    if (width === 0 || height === 0) return null;
    if (this.canvas.width !== width || this.canvas.height !== height)
      Object.assign(this.canvas, { width, height });
    const pen = this.canvas.getContext("2d");
    pen?.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen?.clearRect(0, 0, this.width, this.height);
    return pen;
  }
}
