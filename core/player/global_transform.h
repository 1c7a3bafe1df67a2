// The transform of `all`, through which every stream is played.
//
// It is held in a Pattern, for the sake of that one's references. NULL is no transform.
#pragma once

#include "pattern/transform.h"
#include "player/change_set.h"

// A transform as a command is given it: a function of the host's, or else controls to set.
typedef struct HostTransform {
  const Callback *function;
  Pattern *controls;
} HostTransform;

// For use within this call of the host's. The Work keeps the controls.
const Transform *host_transform_use(Work *w, const HostTransform *transform);

// Tries a function once, so that a faulty one shows even with nothing playing.
Pattern *global_transform_new(Work *w, ChangeSet *set, HostTransform transform);

// The one in force at `cycle`, which the Work keeps.
Pattern *global_transform_at(Work *w, const ChangeSet *set, Frac cycle);

// For use within pattern_build. With `is_quiet` or on a thread without a host, the host's function
// is not called where that can be avoided.
const Transform *global_transform_use(Work *w, const Pattern *held, bool is_quiet);
