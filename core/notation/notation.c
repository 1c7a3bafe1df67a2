#include "notation/notation.h"

#include "notation/tree.h"

typedef struct Parsing {
  Source source;
  Reader reader;
  const Node *result;
} Parsing;

static void parse_and_compile(Work *w, void *data) {
  Parsing *parsing = data;
  const Tree *tree = tree_parse(w, &parsing->source, parsing->reader.as);
  parsing->result = tree_compile(w, &parsing->source, tree, parsing->reader);
}

const Node *notation_compile(Work *w, const Word *text, Reader reader) {
  size_t length = text->length;
  if (length > LIMIT_NOTATION_BYTES)
    work_fail(w, "notation of %zu bytes is past the limit of %d MiB", length,
              LIMIT_NOTATION_BYTES >> 20);
  work_spend(w, (int64_t)length);
  Parsing parsing = {.source = {text->text, length, text->site}, .reader = reader};
  if (!work_try(w, parse_and_compile, &parsing)) {
    if (!w->mistake.site)
      w->mistake = (Mistake){text->site, (uint32_t)parsing.source.at};
    source_add_excerpt(w, &parsing.source);
    work_rethrow(w);
  }
  return parsing.result;
}
