#include "command/written_values.h"

#include "call/call.h"
#include "pattern/primitives.h"

static void query_written(Work *w, const Node *node, Span span) {
  node_query(w, ((const WrittenValues *)node)->source, span);
}

const Node *pat_written_values(Work *w, const Word *notation, Reading reading) {
  const Node *source = value_as_pattern(w, value_word(notation), (Reader){reading});
  if (pat_constant(source))
    return source;
  const char *text = work_copy_text(w, notation->text, notation->length);
  Node node = {query_written, sizeof(WrittenValues), source->steps};
  return &WORK_NEW(w, WrittenValues, node, source, text, reading)->node;
}

const WrittenValues *written_values_of(const Node *node) {
  return node->query == query_written ? (const WrittenValues *)node : NULL;
}
