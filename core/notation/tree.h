// What the parser makes of a notation, and the compiler makes a pattern of.
#pragma once

#include "notation/source.h"
#include "pattern/coercion.h"
#include "pattern/node.h"

// Each with its children, in order.
typedef enum TreeKind {
  TREE_WORD,
  TREE_REST,
  TREE_VALUE,          // ^name
  TREE_SEQUENCE,       // a b c: the steps
  TREE_SIZED,          // a@2, a!2, a _: the step, any TREE_DEGRADE_COPIES; only in a sequence
  TREE_DEGRADE_COPIES, // the ? of a!8?: none
  TREE_STACK,          // a, b: the layers
  TREE_CHOICE,         // a | b: the choices
  TREE_ALTERNATION,    // <a b, c>: the layers
  TREE_POLYMETER,      // {a b, c}: the layers
  TREE_RATE,           // {a b}%4: the polymeter, the rate
  TREE_FAST,           // a*2: the step, the factor
  TREE_SLOW,           // a/2: the step, the factor
  TREE_DEGRADE,        // a?: the step
  TREE_EUCLID,         // a(3,8,2): the step, the pulses, the steps, perhaps the rotation
  TREE_RANGE,          // 0 .. 7: the ends
  TREE_INDEX,          // [a b]:2: the names, the index
  TREE_CHORD,          // c'maj'i: the root, the name, any modifiers
} TreeKind;

// The room that a step takes in its sequence.
typedef struct Size {
  Frac copies; // a whole number
  Frac weight; // of each copy
  Frac hold;   // more weight for the last copy
} Size;

typedef struct Tree {
  TreeKind kind;
  int height;
  uint32_t from, to; // byte offsets of its text
  struct Tree *child, *next;
  union {
    const Size *size; // TREE_SIZED
    struct {
      double odds;  // of a ?
      int64_t draw; // of a ? or a TREE_CHOICE: how many of either end before this one
    };
  };
} Tree;

// `reading` is how the words will be read, if that is known.
const Tree *tree_parse(Work *w, Source *source, Reading reading);

const Node *tree_compile(Work *w, Source *source, const Tree *tree, Reader reader);
