#include "scheduler/control_checks.h"

#include <math.h>

#include "base/text.h"
#include "controls/ducking.h"
#include "library/live_state/control_forms.h"

enum { MAX_FAILURES = 16, MAX_PLACES = 4 };

// ---- Saying a thing once ----

static uint64_t hash_of(const char *text) {
  return text_hash(TEXT_HASH_START, text, "");
}

// Adds to the set, by linear probing. It is never more than half full, and then nothing is new.
static bool is_new_hash(ControlChecks *checks, uint64_t hash) {
  hash += hash == 0;
  size_t at = hash % MAX_NOTED;
  while (checks->noted[at] != 0 && checks->noted[at] != hash)
    at = (at + 1) % MAX_NOTED;
  if (checks->noted[at] == hash || checks->noted_count == MAX_NOTED / 2)
    return false;
  checks->noted[at] = hash;
  checks->noted_count++;
  return true;
}

static bool is_new(ControlChecks *checks, const char *topic, const char *name) {
  return is_new_hash(checks, text_hash(hash_of(topic), name, ""));
}

// ---- Controls that are ignored ----

static bool follows_bus(const Controls *controls, const Key *key) {
  for (size_t i = 0; i < controls->count; i++) {
    const char *name = controls->items[i].key->name;
    if (key_name_is_bus(name) && strcmp(name + 1, key->name) == 0)
      return true;
  }
  return false;
}

// A bus's mark is named as the function that made it: `cutoffbus` gives a value too, and
// `cutoffrecv` none.
static void report_bus(const Output *output, const Controls *controls, const Key *mark,
                       MessageQueue *messages) {
  const char *name = mark->name + 1, *form = controls_find_named(controls, name) ? "bus" : "recv";
  messages_post(messages, TOPIC_NOTICE,
                "%s has no '%s%s': it cannot move that control while a sound plays", output->title,
                name, form);
}

static void report_control(const Output *output, const Key *key, MessageQueue *messages) {
  if (key->id == KEY_CUSTOM)
    messages_post(messages, TOPIC_NOTICE,
                  "%s has no '%s', and plays without it; a control of your own is for SuperDirt or "
                  "an OSC target",
                  output->title, key->name);
  else
    messages_post(messages, TOPIC_NOTICE,
                  "%s has no '%s', and plays without it; help\"%s\" says which outputs heed it",
                  output->title, key->name, key->name);
}

void checks_report_ignored(ControlChecks *checks, size_t index, const Output *output,
                           const Controls *controls, MessageQueue *messages) {
  for (size_t i = 0; i < controls->count; i++) {
    const Key *key = controls->items[i].key;
    bool is_custom = key->id == KEY_CUSTOM;
    if (!is_custom && checks->is_checked[index][key->id])
      continue;
    if (follows_bus(controls, key)) // its mark speaks for it
      continue;
    if (!is_custom)
      checks->is_checked[index][key->id] = true;
    if (!is_new(checks, output->title, key->name) || output->heeds(key))
      continue;
    if (key_name_is_bus(key->name))
      report_bus(output, controls, key, messages);
    else
      report_control(output, key, messages);
  }
  const char *advice = output->advise ? output->advise(controls) : NULL;
  if (advice && is_new(checks, "advice", advice))
    messages_post(messages, TOPIC_NOTICE, "%s", advice);
}

// ---- Onsets that come to nothing ----

// Setting the tempo, moving a bus and ducking need no sound.
static bool has_other_purpose(const Controls *controls) {
  for (size_t i = 0; i < controls->count; i++)
    if (key_name_is_bus(controls->items[i].key->name))
      return true;
  return (controls_find(controls, KEY(cps)) || controls_find(controls, KEY(duck))) &&
         !controls_find(controls, KEY(note)) && !controls_find(controls, KEY(n));
}

void checks_report_no_sound(ControlChecks *checks, const Cue *cue, MessageQueue *messages) {
  if (!has_other_purpose(cue->controls) && is_new(checks, "no sound", cue->stream))
    messages_post(messages, TOPIC_NOTICE,
                  "stream %s: no sound was chosen; add one with `s`, such as s\"superpiano\", or "
                  "s\"midi\" for a MIDI port",
                  cue->stream);
}

void checks_report_failure(ControlChecks *checks, const Output *output, const char *stream,
                           const char *reason, MessageQueue *messages) {
  if (checks->failure_count == MAX_FAILURES ||
      !is_new_hash(checks, text_hash(hash_of(output->name), reason, "0123456789+-.e")))
    return;
  checks->failure_count++;
  messages_post(messages, TOPIC_NOTICE, "an event of stream %s did not reach %s: %s", stream,
                output->name, reason);
}

void checks_report_stem_counter(ControlChecks *checks, MessageQueue *messages) {
  if (is_new(checks, "stem", "counter"))
    messages_post(messages, TOPIC_NOTICE,
                  "a stem reads a counter as 0; to take recordings in turn, use n\"<0 1>\"");
}

// ---- Mixing ----

void checks_report_no_choke(ControlChecks *checks, const Output *output, MessageQueue *messages) {
  if (is_new(checks, "choke", output->title))
    messages_post(messages, TOPIC_NOTICE,
                  "choke: %s cannot end one stream's sounds, so they ring on", output->title);
}

void checks_report_duck_target(ControlChecks *checks, const char *name, MessageQueue *messages) {
  if (is_new(checks, "duck", name))
    messages_post(messages, TOPIC_NOTICE,
                  "duck: no stream is called '%.60s' so far; that of d2 is 2", name);
}

static void report_range(ControlChecks *checks, const Controls *controls, const Key *key, int most,
                         MessageQueue *messages) {
  double number = controls_number(controls, key, 0);
  if (!(number >= 0 && number <= most) && is_new(checks, "range", key->name))
    messages_post(messages, TOPIC_NOTICE, "'%s' is from 0 to %d, and is kept within that",
                  key->name, most);
}

void checks_report_duck_ranges(ControlChecks *checks, const Controls *controls,
                               MessageQueue *messages) {
  report_range(checks, controls, KEY(duckdepth), 1, messages);
  report_range(checks, controls, KEY(duckrelease), MAX_DUCK_RELEASE, messages);
}

// ---- Levels ----

// The amplitude is the level to its `power`, so the sign is lost or only turns the wave over.
// That is a use for a linear level between -1 and 0, which is therefore left alone.
static const struct Level {
  const Key *key;
  double power, usual;
} LEVELS[] = {
    {KEY(gain), 4, 1},  {KEY(amp), 1, 0.4}, {KEY(velocity), 1, 1},
    {KEY(delay), 1, 1}, {KEY(room), 1, 1},
};

static void report_decibels(Work *w, const struct Level *level, double number,
                            MessageQueue *messages) {
  const char *name = level->key->name;
  double meant = level->usual * pow(10, number / (20 * level->power));
  double scale = pow(10, fmin(1 - floor(log10(meant)), MAX_PLACES)); // for two digits that count
  messages_post(messages, TOPIC_NOTICE,
                "'%s' is not in decibels, so %s is played as 0; for that many decibels, use %s(%s)",
                name, text_show_number(w, number), name,
                text_show_number(w, round(meant * scale) / scale));
}

// `overgain` is added to `gain` before the power is taken.
static const Controls *limit_overgain(ControlChecks *checks, Work *w, const Controls *controls,
                                      MessageQueue *messages) {
  enum { MAX_GAIN = 2 };
  double overgain = controls_number(controls, KEY(overgain), 0);
  double gain = overgain < 0 ? fmin(controls_number(controls, KEY(gain), 1), MAX_GAIN) : 0;
  if (gain + overgain >= 0)
    return controls;
  if (is_new(checks, "level", "overgain"))
    messages_post(messages, TOPIC_NOTICE,
                  "'overgain' is added to 'gain', and is not in decibels; a sum below 0 is silent");
  return controls_with(w, controls, KEY(overgain), value_number(-gain));
}

const Controls *checks_limit_levels(ControlChecks *checks, Work *w, const Controls *controls,
                                    MessageQueue *messages) {
  for (const struct Level *level = LEVELS; level < LEVELS + COUNT_OF(LEVELS); level++) {
    double number = controls_number(controls, level->key, 0);
    if (level->power == 1 ? number > -1 : number >= 0)
      continue;
    if (is_new(checks, "level", level->key->name))
      report_decibels(w, level, number, messages);
    controls = controls_with(w, controls, level->key, value_number(0));
  }
  return limit_overgain(checks, w, controls, messages);
}
