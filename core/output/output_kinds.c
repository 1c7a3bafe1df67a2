// The list of the kinds of output. X(name) stands for the row `name_output`. Users see them in this
// order, and the C library opens them in it.
#include "output/output_kind.h"

#define KINDS(X)                                                                                   \
  X(dirt)                                                                                          \
  X(audio)                                                                                         \
  X(midi)                                                                                          \
  X(print)                                                                                         \
  X(none)                                                                                          \
  X(pulled)                                                                                        \
  X(queue)                                                                                         \
  X(audio_file)                                                                                    \
  X(midi_file)

#define DECLARE(name) extern const OutputKind name##_output;
#define ADDRESS(name) &name##_output,

KINDS(DECLARE)

const OutputKind *const output_kinds[] = {KINDS(ADDRESS) NULL};

const OutputKind *output_kind_named(const char *name) {
  const OutputKind *const *kind = output_kinds;
  while (*kind && strcmp((*kind)->name, name) != 0)
    kind++;
  return *kind;
}
