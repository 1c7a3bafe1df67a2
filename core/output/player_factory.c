#include "output/player_factory.h"

#include "output/audio/pull_output.h"
#include "output/cue_queue.h"
#include "output/outputs.h"

typedef struct Opening {
  PlayerBundle *bundle;
  const PlayerConfig *plan;
  PlayerOptions options;
} Opening;

SampleLibrary *bundle_banks(Work *w, PlayerBundle *bundle) {
  if (!bundle->banks)
    bundle->banks = sample_library_new();
  if (!bundle->banks)
    work_fail(w, "out of memory");
  return bundle->banks;
}

static Output *open_dirt(Work *w, const PlayerConfig *plan) {
  return plan->last_is_fallback ? dirt_open_if_able(w, plan->dirt_host, plan->dirt_port)
                                : dirt_open(w, plan->dirt_host, plan->dirt_port);
}

// Where it only stands in, the events are printed if there is no device.
static Output *open_audio(Work *w, Opening *opening) {
  const PlayerConfig *plan = opening->plan;
  Output *audio =
      audio_open(bundle_banks(w, opening->bundle), plan->device, &opening->options.fallback_reason);
  if (!audio && !plan->last_is_fallback)
    work_fail(w, "cannot play the built-in sound: %s", opening->options.fallback_reason);
  if (audio && plan->last_is_fallback)
    audio_print_when_gone(audio);
  return audio ? audio : print_open();
}

static Output *open_pulled(Work *w, Opening *opening) {
  PlayerBundle *bundle = opening->bundle;
  opening->options.is_pulled = true;
  opening->options.lookahead = opening->plan->lookahead;
  bundle->rate = opening->plan->rate;
  return bundle->pulled = pulled_open(w, bundle_banks(w, bundle), bundle->rate);
}

static Output *open_midi(Work *w, const PlayerConfig *plan) {
  const char *reason;
  MidiPort *port = midi_port_open(plan->midi_port, NULL, &reason);
  if (!port)
    work_fail(w, "cannot open the MIDI output '%s': %s", plan->midi_port, reason);
  return midi_output_open(w, port, plan->midi);
}

// It goes on writing after the player has closed, so each has a share in the banks.
static Output *open_recording(PlayerBundle *bundle, Recording *recording) {
  if (recording->banks && !bundle->banks)
    bundle->banks = sample_library_share(recording->banks);
  return &recording->output;
}

static Output *open_output(Work *w, Opening *opening, OutputKind kind) {
  switch (kind) {
    case OUTPUT_DIRT: return open_dirt(w, opening->plan);
    case OUTPUT_AUDIO: return open_audio(w, opening);
    case OUTPUT_PULLED: return open_pulled(w, opening);
    case OUTPUT_MIDI: return open_midi(w, opening->plan);
    case OUTPUT_PRINT: return print_open();
    case OUTPUT_QUEUE: return opening->bundle->queue = queue_open(w);
    case OUTPUT_RECORDING: return open_recording(opening->bundle, opening->plan->recording);
    default: return none_open();
  }
}

static void open_outputs(Work *w, void *data) {
  Opening *opening = data;
  for (size_t i = 0; i < opening->plan->output_count; i++) {
    opening->options.outputs[i] = open_output(w, opening, opening->plan->outputs[i]);
    opening->options.output_count++;
  }
}

static bool makes_sound(OutputKind kind, const Output *output) {
  return kind == OUTPUT_DIRT || kind == OUTPUT_PULLED ||
         (kind == OUTPUT_AUDIO && output != print_open());
}

// Beside outputs that make sound, MIDI gets only what asks for it.
static void share_with_midi(const PlayerConfig *plan, Output *const *outputs) {
  for (size_t midi = 0; midi < plan->output_count; midi++)
    for (size_t i = 0; plan->outputs[midi] == OUTPUT_MIDI && i < plan->output_count; i++)
      if (makes_sound(plan->outputs[i], outputs[i]))
        midi_output_share(outputs[midi], outputs[i]);
}

void bundle_open(Work *w, PlayerBundle *bundle, const PlayerConfig *plan) {
  Opening opening = {bundle,
                     plan,
                     {.last_is_fallback = plan->last_is_fallback,
                      .is_stepped = plan->is_stepped,
                      .end = plan->end}};
  Output **outputs = opening.options.outputs;
  if (!work_try(w, open_outputs, &opening)) {
    for (size_t i = 0; i < opening.options.output_count; i++)
      outputs[i]->close(outputs[i]);
    work_rethrow(w);
  }
  share_with_midi(plan, outputs);
  bundle->player = player_open(&opening.options);
  if (!bundle->player)
    work_fail(w, "cannot start a player: out of memory or threads");
}

void bundle_close(PlayerBundle *bundle) {
  if (bundle->player)
    player_close(bundle->player);
  sample_library_free(bundle->banks);
  *bundle = (PlayerBundle){0};
}
