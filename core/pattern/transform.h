// Functions from pattern to pattern, as arguments of other functions.
#pragma once

#include "pattern/node.h"

typedef struct Transform Transform;

struct Transform {
  const Node *(*apply)(Work *w, const Transform *self, const Node *p);
  const void *data;
};

static inline const Node *transform_apply(Work *w, const Transform *f, const Node *p) {
  work_descend(w);
  return f->apply(w, f, p);
}

// The same transform in a form that a query may apply, on any thread: `f` is applied now, once, to
// a placeholder, and each later use binds that placeholder to its input.
const Transform *transform_prepare(Work *w, const Transform *f);
