#include "audio/engine.h"

#include <stdlib.h>

#include "audio/voice_queue.h"
#include "controls/keys.h"

enum { MOST_BOOKED = 16384, MOST_WAITING = 1024, MOST_CUSTOM_NAMED = 64 };

static const double FARTHEST_FRAME = 1e18;

// A cue whose sample is loading.
typedef struct Waiter {
  struct Waiter *next;
  Booking booking;
  char sound[];
} Waiter;

struct Engine {
  EngineOptions options;
  Agenda agenda;
  _Atomic int64_t position;
  atomic_size_t waiting;
  Mixer *mixer; // the renderer's, with the next; the rest is the giver's
  uint64_t era_heard;

  uint64_t era;
  Orbit orbits[ORBIT_COUNT];
  Waiter *waiters; // in the order in which they came
  bool has_dropped;
  bool is_named[KEY_COUNT];
  char *custom_named[MOST_CUSTOM_NAMED];
};

Engine *engine_new(EngineOptions options) {
  Engine *engine = calloc(1, sizeof *engine);
  if (!engine)
    return NULL;
  engine->options = options;
  engine->mixer = mixer_new(options.rate);
  if (!engine->mixer) {
    free(engine);
    return NULL;
  }
  return engine;
}

void engine_free(Engine *engine) {
  if (!engine)
    return;
  agenda_close(&engine->agenda);
  mixer_free(engine->mixer);
  for (int i = 0; i < ORBIT_COUNT; i++) {
    free(engine->orbits[i].delay);
    free(engine->orbits[i].reverb);
  }
  while (engine->waiters) {
    Waiter *next = engine->waiters->next;
    free(engine->waiters);
    engine->waiters = next;
  }
  for (int i = 0; i < MOST_CUSTOM_NAMED; i++)
    free(engine->custom_named[i]);
  free(engine);
}

// ---- Warnings ----

static bool is_first_mention(Engine *engine, const Key *key) {
  if (key->id != KEY_CUSTOM) {
    bool is_first = !engine->is_named[key->id];
    engine->is_named[key->id] = true;
    return is_first;
  }
  for (int i = 0; i < MOST_CUSTOM_NAMED; i++) {
    char **name = &engine->custom_named[i];
    if (!*name) {
      *name = strdup(key->name);
      return true;
    }
    if (strcmp(*name, key->name) == 0)
      break;
  }
  return false;
}

static void name_lacking_controls(Engine *engine, const Controls *controls, Mailbox *mailbox) {
  for (size_t i = 0; i < controls->count; i++) {
    const Key *key = controls->items[i].key;
    if (!plan_heeds(key) && is_first_mention(engine, key))
      mailbox_post(mailbox, TOPIC_NOTICE, "the built-in sound has no '%s', and plays without it",
                   key->name);
  }
}

static void pass_on_warnings(Engine *engine, Mailbox *mailbox) {
  char text[BANKS_WARNING_SIZE];
  while (banks_take_warning(engine->options.banks, text))
    mailbox_post(mailbox, TOPIC_NOTICE, "%s", text);
}

static void warn_of_drop(Engine *engine, Mailbox *mailbox) {
  if (!engine->has_dropped)
    mailbox_post(mailbox, TOPIC_NOTICE,
                 "the built-in sound has no room for so many events, and leaves some out");
  engine->has_dropped = true;
}

// ---- Giving cues ----

static void book(Engine *engine, Booking booking, Found found, Mailbox *mailbox) {
  if (found.what == FOUND_SAMPLE)
    booking.plan.sample = found.sample;
  else if (found.what == FOUND_INSTRUMENT)
    booking.plan.instrument = found.instrument;
  else
    return;
  Orbit *orbit = &engine->orbits[booking.plan.orbit];
  if (booking.plan.delay != 0 && !orbit->delay)
    orbit->delay = delay_new(engine->options.rate);
  if (booking.plan.room != 0 && !orbit->reverb)
    orbit->reverb = reverb_new(engine->options.rate);
  booking.orbit = *orbit;
  if (!agenda_post(&engine->agenda, &booking, engine->options.is_offline ? SIZE_MAX : MOST_BOOKED))
    warn_of_drop(engine, mailbox);
}

static void wait_for(Engine *engine, const char *sound, const Booking *booking, Mailbox *mailbox) {
  size_t size = strlen(sound) + 1;
  Waiter *waiter = engine->waiting < MOST_WAITING ? malloc(sizeof *waiter + size) : NULL;
  if (!waiter) {
    warn_of_drop(engine, mailbox);
    return;
  }
  *waiter = (Waiter){.booking = *booking};
  memcpy(waiter->sound, sound, size);
  Waiter **last = &engine->waiters;
  while (*last)
    last = &(*last)->next;
  *last = waiter;
  engine->waiting++;
}

void engine_play(Engine *engine, Work *w, const Cue *cue, int64_t frame, Mailbox *mailbox) {
  const char *sound = plan_sound(w, cue);
  if (!sound)
    return;
  Booking booking = {.plan = plan_read(w, cue), .era = engine->era};
  booking.frame = (int64_t)held_between((double)frame, -FARTHEST_FRAME, FARTHEST_FRAME) +
                  llround(booking.plan.lag * engine->options.rate);
  name_lacking_controls(engine, cue->controls, mailbox);

  Found found =
      banks_find(engine->options.banks, sound, booking.plan.n, engine->options.is_offline);
  if (found.what == FOUND_LOADING)
    wait_for(engine, sound, &booking, mailbox);
  else
    book(engine, booking, found, mailbox);
  pass_on_warnings(engine, mailbox);
}

void engine_panic(Engine *engine, int64_t frame) {
  Booking booking = {.frame = frame, .era = ++engine->era, .is_panic = true};
  agenda_post(&engine->agenda, &booking, SIZE_MAX);
}

// After a slow load, all the overdue cues of a sound would start together, as one loud bang.
static bool is_overtaken(const Waiter *waiter, int64_t now) {
  const Booking *own = &waiter->booking;
  for (const Waiter *later = waiter->next; later; later = later->next)
    if (later->booking.frame > own->frame && later->booking.frame <= now &&
        later->booking.plan.n == own->plan.n && strcmp(later->sound, waiter->sound) == 0)
      return true;
  return false;
}

bool engine_poll(Engine *engine, Mailbox *mailbox) {
  for (Waiter **link = &engine->waiters; *link;) {
    Waiter *waiter = *link;
    Found found = {FOUND_NOTHING};
    if (!is_overtaken(waiter, engine_position(engine)))
      found = banks_find(engine->options.banks, waiter->sound, waiter->booking.plan.n, false);
    if (found.what == FOUND_LOADING) {
      link = &waiter->next;
      continue;
    }
    book(engine, waiter->booking, found, mailbox);
    *link = waiter->next;
    free(waiter);
    engine->waiting--;
  }
  pass_on_warnings(engine, mailbox);
  return engine->waiters != NULL;
}

// ---- Rendering ----

// Returns the frame of the next booking.
static int64_t start_what_is_due(Engine *engine, int64_t now) {
  for (const Booking *first; (first = agenda_first(&engine->agenda));) {
    if (first->frame > now)
      return first->frame;
    if (first->is_panic) {
      engine->era_heard = first->era;
      mixer_panic(engine->mixer);
    } else if (first->era >= engine->era_heard) {
      mixer_start(engine->mixer, &first->plan, first->orbit, first->frame);
    }
    agenda_remove_first(&engine->agenda);
  }
  return INT64_MAX;
}

void engine_render(Engine *engine, float *out, size_t frames) {
  int64_t now = engine->position, end = now + (int64_t)frames;
  agenda_collect(&engine->agenda);
  while (now < end) {
    int64_t next = start_what_is_due(engine, now);
    int64_t count = (next < end ? next : end) - now;
    mixer_render(engine->mixer, out, (size_t)count);
    out += 2 * count;
    now += count;
  }
  engine->position = end;
}

bool engine_is_quiet(const Engine *engine) {
  return engine->waiting == 0 && agenda_is_empty(&engine->agenda) && mixer_is_quiet(engine->mixer);
}

int64_t engine_position(const Engine *engine) {
  return engine->position;
}
