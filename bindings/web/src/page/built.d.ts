// What tools/page.js gathers when the site is built.
declare module "built:help" {
  const rows: import("./editor/help.js").HelpRow[];
  export default rows;
}

declare module "built:examples" {
  const examples: import("./pieces/piece.js").Example[];
  export default examples;
}

declare module "built:lessons" {
  const lessons: import("./lessons/panel.js").Lesson[];
  export default lessons;
}
