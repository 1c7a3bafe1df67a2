#include "output/player_factory.h"

#include "output/audio/pull_output.h"
#include "output/cue_queue.h"
#include "output/outputs.h"

typedef struct Opening {
  Rig *rig;
  const RigPlan *plan;
  PlayerOptions options;
} Opening;

Banks *rig_banks(Work *w, Rig *rig) {
  if (!rig->banks)
    rig->banks = banks_new();
  if (!rig->banks)
    work_fail(w, "out of memory");
  return rig->banks;
}

static Output *open_dirt(Work *w, const RigPlan *plan) {
  return plan->last_stands_in ? dirt_open_if_able(w, plan->dirt_host, plan->dirt_port)
                              : dirt_open(w, plan->dirt_host, plan->dirt_port);
}

// Where it only stands in, the events are printed if there is no device.
static Output *open_audio(Work *w, Opening *opening) {
  const RigPlan *plan = opening->plan;
  Output *audio = audio_open(rig_banks(w, opening->rig), plan->device, &opening->options.excuse);
  if (!audio && !plan->last_stands_in)
    work_fail(w, "cannot play the built-in sound: %s", opening->options.excuse);
  if (audio && plan->last_stands_in)
    audio_print_when_gone(audio);
  return audio ? audio : print_open();
}

static Output *open_pulled(Work *w, Opening *opening) {
  Rig *rig = opening->rig;
  opening->options.is_pulled = true;
  opening->options.lookahead = opening->plan->lookahead;
  rig->rate = opening->plan->rate;
  return rig->pulled = pulled_open(w, rig_banks(w, rig), rig->rate);
}

static Output *open_midi(Work *w, const RigPlan *plan) {
  const char *reason;
  MidiPort *port = midi_port_open(plan->midi_port, NULL, &reason);
  if (!port)
    work_fail(w, "cannot open the MIDI output '%s': %s", plan->midi_port, reason);
  return midi_output_open(w, port, plan->midi);
}

// It goes on writing after the player has closed, so each has a share in the banks.
static Output *open_recording(Rig *rig, Recording *recording) {
  if (recording->banks && !rig->banks)
    rig->banks = banks_share(recording->banks);
  return &recording->output;
}

static Output *open_output(Work *w, Opening *opening, OutputKind kind) {
  switch (kind) {
    case OUTPUT_DIRT: return open_dirt(w, opening->plan);
    case OUTPUT_AUDIO: return open_audio(w, opening);
    case OUTPUT_PULLED: return open_pulled(w, opening);
    case OUTPUT_MIDI: return open_midi(w, opening->plan);
    case OUTPUT_PRINT: return print_open();
    case OUTPUT_QUEUE: return opening->rig->queue = queue_open(w);
    case OUTPUT_RECORDING: return open_recording(opening->rig, opening->plan->recording);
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
static void share_with_midi(const RigPlan *plan, Output *const *outputs) {
  for (size_t midi = 0; midi < plan->output_count; midi++)
    for (size_t i = 0; plan->outputs[midi] == OUTPUT_MIDI && i < plan->output_count; i++)
      if (makes_sound(plan->outputs[i], outputs[i]))
        midi_output_share(outputs[midi], outputs[i]);
}

void rig_open(Work *w, Rig *rig, const RigPlan *plan) {
  Opening opening = {
      rig,
      plan,
      {.last_stands_in = plan->last_stands_in, .is_stepped = plan->is_stepped, .end = plan->end}};
  Output **outputs = opening.options.outputs;
  if (!work_try(w, open_outputs, &opening)) {
    for (size_t i = 0; i < opening.options.output_count; i++)
      outputs[i]->close(outputs[i]);
    work_rethrow(w);
  }
  share_with_midi(plan, outputs);
  rig->player = player_open(&opening.options);
  if (!rig->player)
    work_fail(w, "cannot start a player: out of memory or threads");
}

void rig_close(Rig *rig) {
  if (rig->player)
    player_close(rig->player);
  banks_free(rig->banks);
  *rig = (Rig){0};
}
