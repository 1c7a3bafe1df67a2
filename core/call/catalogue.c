#include "call/call.h"

// In the order of the reference.
// clang-format off
#define FAMILIES(X)                                                                                \
  X(building)                                                                                      \
  X(arranging)                                                                                     \
  X(step_strings)                                                                                  \
  X(time)                                                                                          \
  X(reordering)                                                                                    \
  X(structure)                                                                                     \
  X(euclid)                                                                                        \
  X(binary)                                                                                        \
  X(conditions)                                                                                    \
  X(when)                                                                                          \
  X(selecting)                                                                                     \
  X(matching)                                                                                      \
  X(chance)                                                                                        \
  X(steps)                                                                                         \
  X(random_choice)                                                                                 \
  X(layers)                                                                                        \
  X(echoes)                                                                                        \
  X(slicing)                                                                                       \
  X(shorthands)                                                                                    \
  X(harmony)                                                                                       \
  X(lead_sheet)                                                                                    \
  X(voicing)                                                                                       \
  X(chord_tones)                                                                                   \
  X(transposing)                                                                                   \
  X(arpeggios)                                                                                     \
  X(signals)                                                                                       \
  X(noise)                                                                                         \
  X(jumble)                                                                                        \
  X(gracenotes)                                                                                    \
  X(jitter)                                                                                        \
  X(arrhythmia)                                                                                    \
  X(rhythmask)                                                                                     \
  X(swingtime)                                                                                     \
  X(chordwise)                                                                                     \
  X(constructors)                                                                                  \
  X(map)                                                                                           \
  X(filter)                                                                                        \
  X(join)                                                                                          \
  X(cycle_position)                                                                                \
  X(live_state)                                                                                    \
  X(control_forms)                                                                                 \
  X(operators)                                                                                     \
  X(controls)
// clang-format on

#define DECLARE(name) extern const Family name##_family;
FAMILIES(DECLARE)

#define POINT_TO(name) &name##_family,
const Family *const catalogue[] = {FAMILIES(POINT_TO) NULL};

static bool is_called(const Function *function, const char *name) {
  return strcmp(function->name, name) == 0 || aliases_hold(function->aliases, name);
}

const Function *catalogue_find(const char *name) {
  for (const Family *const *family = catalogue; *family; family++)
    for (size_t i = 0; i < (*family)->count; i++)
      if (is_called(&(*family)->functions[i], name))
        return &(*family)->functions[i];
  return NULL;
}
