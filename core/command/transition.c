#include "command/transition.h"

#include <math.h>

#include "command/streams.h"

enum { MAX_EDITS = 2 };

void start_transition(Work *w, CommandCall *call, const CommandArg *a) {
  const TransitionKind *kind = call->command->data;
  HostTransform edits[MAX_EDITS];
  TransitionRequest request = {kind->plan,
                               {frac_int(kind->default_time), frac_int(0), frac_int(0)},
                               .ignores_old = kind->recalls,
                               .edits = edits};
  size_t i = 1, time_count = 0;
  for (const CommandParam *params = call->command->params; params[i].kind != PARAM_PATTERN; i++) {
    if (params[i].kind == PARAM_TRANSFORM)
      edits[request.edit_count++] = a[i].transform;
    else
      request.times[time_count++] = a[i].time;
  }
  if (kind->recalls)
    request.earlier_count =
        (size_t)fmax(0, fmin(frac_to_double(request.times[0]), MAX_EARLIER_PATTERNS) - 1);
  changes_transition(w, &call->changes, a[0].name, a[i].pattern, stream_orbit(a[0].name), &request);
}
