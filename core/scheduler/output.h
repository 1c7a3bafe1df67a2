// The one interface through which the scheduler knows an output.
//
// A kind of output is a struct that starts with an Output. Its functions must not wait. They are
// called on the scheduler's threads, or the host's if it steps the clock, under these locks
// (locks.h):
//
// - play, move, stem: the outputs lock. Of the fields below they may change only `is_ringing`.
// - poll, pass, panic, fade, choke: both locks, so they must be quick.
// - hush, recount, level: the state lock, on a command's thread. They may run beside `play` and
// `move`.
// - prepare, takes, heeds, advise: no lock, or the state lock.
#pragma once

#include "pattern/controls.h"
#include "scheduler/clock.h"
#include "scheduler/message_queue.h"
#include "time/span.h"

enum { MAX_OUTPUTS = 8, NO_ORBIT = -1 };

// An onset, with its place in time worked out. It lasts only for the call that it is given to.
typedef struct Cue {
  const char *stream;
  const Controls *controls;
  int orbit; // unless the controls have one; may be NO_ORBIT
  Span whole;
  double cps;
  double length;               // of the whole, in seconds at that tempo
  double seconds;              // since cycle 0, with `nudge` added
  double due;                  // the same moment, in platform_seconds
  const struct Origin *origin; // where it was written, or NULL
  Frac shift;          // where the patterns' cycle 0 lies on the clock, whose cycles `whole` is in
  double displacement; // the cycles by which `jitter` or its kin has moved the onset
  double elapsed;      // for a part of a stem, the cycles from its onset to the part
  double fade_seconds; // if above 0, its section is fading out, and is silent after so long
  double faded; // then, the share of its level that it has lost and that its controls do not show
} Cue;

// Its onset as the patterns count cycles.
static inline Frac cue_cycle(Work *w, const Cue *cue) {
  return frac_sub(w, cue->whole.start, cue->shift);
}

typedef struct Output Output;

struct Output {
  const char *name;     // for messages: "SuperDirt at 127.0.0.1:57120"
  const char *activity; // likewise: "printing the events"
  double lookahead;     // how many seconds before an onset it should be given it
  double min_notice;    // and how few will do, for something that is to start at once
  bool is_absent;       // whatever it sends to has not answered
  bool is_ringing;      // what it was given can still be heard, and would be cut off by closing
  double correction;    // set by `poll`: how many seconds its own clock has lost since the last
  bool counts_delay; // set before `poll`: a cue is due at the loudspeaker, after the device's delay
  bool wants_origins;    // every one of a cue, and not only the first
  bool is_overdue;       // it is absent, and has had time to answer
  bool is_console;       // it only prints
  bool prefers_velocity; // an onset's level is its `velocity`, if it has one, and not its `amp`
  bool fades_voices;     // it can fade what is sounding: see `choke`
  bool has_lost_faders;  // set by `poll`, to be given them again
  bool is_steered; // set before `poll`: the clock follows an outside timeline, and not `correction`
  const char *unavailable_reason; // why it can never answer, or NULL

  // Gets each onset once, and each stream's in time order. On a stepped clock all are in time
  // order; in real time a heavy stream may trail the rest. A failure of the Work loses one onset.
  void (*play)(Output *output, Work *w, const Cue *cue, MessageQueue *messages);
  // May be NULL. Called at least twice a second in real time.
  void (*poll)(Output *output, MessageQueue *messages);
  void (*close)(Output *output);

  // May be NULL. Gets ready for an onset that is likely to come. It is called on the host's thread.
  void (*prepare)(Output *output, const Controls *controls, bool may_wait);
  // May be NULL. Gets each span of cycles once, after its light streams' onsets. Its tempos are
  // final.
  void (*pass)(Output *output, const Clock *clock, Span span);
  // May be NULL. Stops all that it has been given, sounding or still waiting, at the time of
  // `moment`, a cue without controls that comes in order with the others.
  void (*panic)(Output *output, Work *w, const Cue *moment);
  // May be NULL, and then the faders scale each onset's level instead. Moves the fader of the
  // moment's stream, or of the whole mix for NULL, in a line that lasts the moment's length.
  // Returns false if it cannot yet, and is then asked again.
  bool (*fade)(Output *output, const Cue *moment, double start, double end);
  // May be NULL. Ends the voices of the moment's stream that began before its time. If it
  // `fades_voices`, the moment may have a length, over which they fall in a line to nothing.
  void (*choke)(Output *output, Work *w, const Cue *moment, MessageQueue *messages);
  // May be NULL. A stream's recent peak.
  double (*level)(Output *output, const char *stream);
  // May be NULL. Told of a hush ahead of its cycle, or just after.
  void (*hush)(Output *output, Frac from);
  // May be NULL. Told ahead that from a cycle on, the patterns' cycle 0 lies at `shift`.
  void (*recount)(Output *output, Frac from, Frac shift);
  // May be NULL. Gets the later fragments of an event that moves a bus, in order with the onsets.
  void (*move)(Output *output, Work *w, const Cue *fragment);
  // May be NULL. Gets the parts of stems (stem_part.h), after a pass's onsets. Each is a cue whose
  // whole is the part, and has one tempo throughout. `play` gets a stem's onset as well.
  void (*stem)(Output *output, Work *w, const Cue *part, MessageQueue *messages);
  // May be NULL, to take them all. Whether an onset is for this output; for any thread.
  bool (*takes)(const Controls *controls);

  // An output that plays its onsets gets these from its row (output/output_kind.h), and the
  // scheduler then checks them first. One that passes them on as they are has no title.
  const char *title;
  bool needs_sound;
  bool (*heeds)(const Key *key);
  const char *(*advise)(const Controls *controls);
};

static inline bool output_takes(const Output *output, const Controls *controls) {
  return !output->takes || output->takes(controls);
}
