// The parser's state, and its smallest moves: looking at the text, and making trees.
#pragma once

#include "notation/scanner.h"
#include "notation/symbol_scanner.h"
#include "notation/tree.h"

typedef struct Parser {
  Work *w;
  Source *source;
  bool has_symbols; // its steps are chord symbols
  int depth;
  int64_t draws;
} Parser;

// ---- Text ----

static inline char peek(const Parser *p) {
  return p->source->text[p->source->at];
}

static inline void skip_spaces(Parser *p) {
  p->source->at = scan_spaces(p->source, p->source->at);
}

static inline bool accept(Parser *p, char c) {
  bool is_there = peek(p) == c;
  p->source->at += is_there;
  return is_there;
}

static inline void expect(Parser *p, char c, const char *what) {
  if (!accept(p, c))
    source_fail_expecting(p->w, p->source, what);
}

static inline bool is_at_word(const Parser *p) {
  return scan_finds_word(p->source, p->source->at) ||
         (p->has_symbols && symbol_starts(p->source->text + p->source->at));
}

static inline bool is_at_operand(const Parser *p) {
  return peek(p) == '[' || peek(p) == '<' || peek(p) == '{' || peek(p) == '^' || is_at_word(p);
}

static inline bool is_at_range(const Parser *p) {
  return peek(p) == '.' && p->source->text[p->source->at + 1] == '.';
}

static inline bool is_at_part(const Parser *p) {
  return peek(p) == '~' || peek(p) == '-' || peek(p) == '\'' || is_at_operand(p);
}

// ---- Trees ----

static inline Tree *leaf(Parser *p, TreeKind kind, size_t to) {
  Tree *tree = WORK_NEW(p->w, Tree, kind, .from = (uint32_t)p->source->at, .to = (uint32_t)to);
  p->source->at = to;
  return tree;
}

// Adds a child after `last`, which is NULL for the first, and returns it.
static inline Tree *adopt(Parser *p, Tree *parent, Tree *last, Tree *child) {
  *(last ? &last->next : &parent->child) = child;
  parent->to = child->to;
  if (parent->height <= child->height)
    parent->height = child->height + 1;
  if (parent->height > LIMIT_PATTERN_DEPTH)
    work_fail(p->w, "a pattern is nested past the limit of %d deep", LIMIT_PATTERN_DEPTH);
  return child;
}

static inline Tree *wrap(Parser *p, TreeKind kind, Tree *child) {
  Tree *tree = WORK_NEW(p->w, Tree, kind, .from = child->from);
  adopt(p, tree, NULL, child);
  return tree;
}

static inline Tree *pair(Parser *p, TreeKind kind, Tree *left, Tree *right) {
  Tree *tree = wrap(p, kind, left);
  adopt(p, tree, left, right);
  return tree;
}
