// What a host's function can do while it is being called.
#include <stdio.h>

#include "api/closure.h"

const neap_value *neap_frame_input(const neap_frame *frame, size_t index) {
  return frame && index < frame->count ? public_value(&frame->inputs[index]) : NULL;
}

static void take_returned(Work *w, void *data) {
  neap_frame *frame = data;
  frame->result = arg_to_value(w, frame->returned);
}

void neap_frame_return(neap_frame *frame, neap_arg result) {
  if (!frame || frame->has_failed)
    return;
  frame->returned = &result;
  frame->has_failed = !work_try(frame->work, take_returned, frame);
  frame->returned = NULL;
}

void neap_frame_fail(neap_frame *frame, const char *message) {
  if (!frame || frame->has_failed)
    return;
  snprintf(frame->work->error, WORK_ERROR_SIZE, "%s", message ? message : "a callback failed");
  frame->has_failed = true;
}
