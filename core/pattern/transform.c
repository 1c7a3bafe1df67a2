// Placeholders, which let a query apply a host's transform without calling the host.
#include "pattern/transform.h"

#include "base/serial.h"

// Stands for the input of a prepared transform. Nodes get copied, so it is known by `identity`.
typedef struct Placeholder {
  Node node;
  const void *identity;
} Placeholder;

// What a prepared transform made of its placeholder, along with the input to use for that.
typedef struct Application {
  Node node;
  const void *identity;
  const Node *body, *input;
} Application;

// The applications that the query is now inside, innermost first. It lives on the C stack.
typedef struct Binding {
  const Application *application;
  const struct Binding *outer;
  uint64_t serial;
} Binding;

static void bind(Work *w, const Binding *binding) {
  w->bindings = binding;
  w->bindings_serial = binding ? binding->serial : 0;
}

static void query_placeholder(Work *w, const Node *node, Span span) {
  const Binding *current = w->bindings, *binding = current;
  const void *identity = ((const Placeholder *)node)->identity;
  for (; binding && binding->application->identity != identity; binding = binding->outer)
    work_spend(w, 1);
  if (!binding)
    work_fail(w, "a transform cannot query its pattern, or keep it for later, when another "
                 "argument is a pattern: it is only given a placeholder");
  // The input may hold the same placeholder, when a transform is applied to its own result.
  bind(w, binding->outer);
  node_query(w, binding->application->input, span);
  bind(w, current);
}

static void query_application(Work *w, const Node *node, Span span) {
  Binding binding = {(const Application *)node, w->bindings, serial_next()};
  bind(w, &binding);
  node_query(w, binding.application->body, span);
  bind(w, binding.outer);
}

static const Node *apply_prepared(Work *w, const Transform *self, const Node *p) {
  return NODE_NEW(w, Application, query_application, .identity = self, .body = self->data,
                  .input = p);
}

const Transform *transform_prepare(Work *w, const Transform *f) {
  Transform *prepared = WORK_NEW(w, Transform, .apply = apply_prepared);
  const Node *placeholder = NODE_NEW(w, Placeholder, query_placeholder, .identity = prepared);
  prepared->data = transform_apply(w, f, placeholder);
  return prepared;
}
