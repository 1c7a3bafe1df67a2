// A game's music with three sections, a fill and a fade, saved midway and restored in a new player.
//
//   cc sections.c $(pkg-config --cflags --libs neap) -o sections
//   ./sections
#include <neap/neap.h>
#include <stdio.h>

enum { FRAMES = 480 };

#define SOUNDS(notation) NEAP_CALL("s", neap_text(notation))
#define NOTES(notation, sound) NEAP_CHAIN(NEAP_CALL("note", neap_text(notation)), SOUNDS(sound))

static void section(neap_player *music, const char *name, neap_arg streams, neap_error *error) {
  neap_player_command(music, NEAP_CALL("section", neap_text(name), streams), NEAP_NOW, error);
}

static void go(neap_player *music, const char *name, neap_arg options, neap_error *error) {
  neap_player_command(music, NEAP_CALL("go", neap_text(name), options), NEAP_NOW, error);
}

static neap_player *open_song(neap_error *error) {
  neap_player_options options = neap_player_defaults();
  options.clock = NEAP_CLOCK_PULLED;
  options.keeps_cues = true;
  neap_player *music = neap_player_open(&options, error);
  section(music, "explore",
          NEAP_TABLE(neap_entry("drums", SOUNDS("bd ~ hh ~")),
                     neap_entry("pad", NOTES("<a4 f4>", "pad"))),
          error);
  section(music, "combat",
          NEAP_TABLE(neap_entry("drums", SOUNDS("bd*4, [~ sn]*2")),
                     neap_entry("bass", NOTES("a2*4 <c3 g2>*4", "synthbass"))),
          error);
  section(music, "boss",
          NEAP_TABLE(neap_entry("drums", SOUNDS("bd*8, [~ cp]*2")),
                     neap_entry("lead", NOTES("a4 bf4 a4 e4", "brass"))),
          error);
  neap_arg entry =
      NEAP_TABLE(neap_entry("fill", SOUNDS("sn*8")), neap_entry("fade", neap_number(1)));
  neap_player_command(music, NEAP_CALL("rule", neap_text("*"), neap_text("combat"), entry),
                      NEAP_NOW, error);
  neap_player_command(music, NEAP_CALL("rule", neap_text("*"), neap_text("boss"), entry), NEAP_NOW,
                      error);
  return music;
}

// Pulls the sound as a game's mixer would, and returns its peak.
static float play_until(neap_player *music, double cycle, neap_error *error) {
  float frames[2 * FRAMES], peak = 0;
  while (neap_player_now(music) < cycle && neap_player_pull(music, frames, FRAMES, error)) {
    for (int i = 0; i < 2 * FRAMES; i++)
      peak = frames[i] > peak ? frames[i] : peak;
    for (const neap_cue *cue; (cue = neap_player_poll(music));)
      if (cue->section)
        printf("cycle %.2g: %s\n", cue->cycle, cue->section);
  }
  return peak;
}

int main(void) {
  neap_error error = {0};
  neap_player *music = open_song(&error);
  neap_player_set_cps(music, 1, NEAP_NOW, &error);
  go(music, "explore", neap_nothing(), &error);
  play_until(music, 1.5, &error);
  go(music, "combat", neap_nothing(), &error);
  play_until(music, 4.5, &error);

  // A game would write this text to its saved game, and read it in a later run.
  const char *state = neap_player_save(music, &error);
  printf("saved at cycle %.2f\n", neap_player_now(music));
  neap_player *loaded = open_song(&error);
  neap_player_restore(loaded, state, &error);
  neap_player_close(music);

  go(loaded, "boss", neap_nothing(), &error);
  play_until(loaded, 7.5, &error);
  go(loaded, "explore",
     NEAP_TABLE(neap_entry("fade", neap_number(2)), neap_entry("resume", neap_boolean(true))),
     &error);
  printf("peak %.2f\n", play_until(loaded, 10, &error));
  neap_player_close(loaded);
  if (error.failed)
    fprintf(stderr, "%s\n", error.message);
  return error.failed;
}
