// The five further forms of each control: nTake, nCount, nCountTo, cutoffbus and cutoffrecv.
//
// They are a thousand functions, so the table has only the general ones (pTake and so on), which
// take the control's name first. A row for one control is made from those when it is asked for.
#pragma once

#include "pattern/function.h"

enum { CONTROL_FORM_NAME_SIZE = 48, CONTROL_FORM_PARAMS = 5 };

// It points into itself, and must outlive the patterns that it builds.
typedef struct ControlForm {
  Function function;
  Param params[CONTROL_FORM_PARAMS];
  Arg preset;
  Word control;
  char name[CONTROL_FORM_NAME_SIZE];
} ControlForm;

// Returns false if `name` is no such form.
bool control_form_init(ControlForm *form, const char *name);

void control_forms_list(void (*visit)(void *data, const char *name), void *data);

// The mark of a key that holds a bus's number: "^cutoff" says which bus `cutoff` follows.
static inline bool key_name_is_bus(const char *name) {
  return name[0] == '^';
}
