// A game's music: two sections, and a fade.
import { createPlayer } from "./neap/neap.js";

const SONG = `
setcps(0.6)
section("explore", { drums = s"bd ~ hh ~", tune = note"<a4 f4> e5":s"pluck" })
section("combat", { drums = s"bd*4, [~ sn]*2", tune = note"a2*8":s"synthbass" })
go "explore"
`;

const show = (text) => (document.getElementById("status").textContent = text);

function onClick(id, action) {
  const button = document.getElementById(id);
  button.onclick = () => action().catch((error) => show(error.message));
  button.disabled = false;
}

const music = await createPlayer();
music.on("section", (name) => show(`Playing: ${name}`));

onClick("start", () => Promise.all([music.hush(), music.play(SONG)]));
onClick("fight", () => music.go("combat", { grid: "beat" }));
onClick("leave", () => Promise.all([music.fade("drums", 0, 1), music.fade("tune", 0, 1)]));
