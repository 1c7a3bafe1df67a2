#include "scheduler/output_notices.h"

#include "scheduler/output_slots.h"

void (*scheduler_on_unheard)(int error);

static void report_fallback_playing(const OutputSlot *slot, MessageQueue *messages) {
  const char *activity = slot->output->activity, *primary = slot->primary->name;
  const char *but = slot->fallback_reason ? "; no built-in sound: " : "";
  const char *fallback_reason = slot->fallback_reason ? slot->fallback_reason : "";
  if (slot->primary->unavailable_reason)
    messages_post(messages, TOPIC_NOTICE, "cannot send to %s: %s; %s instead%s%s", primary,
                  slot->primary->unavailable_reason, activity, but, fallback_reason);
  else if (slot->reported == FALLBACK_IDLE)
    messages_post(messages, TOPIC_NOTICE, "%s has gone away; %s until it is back%s%s", primary,
                  activity, but, fallback_reason);
  else
    messages_post(messages, TOPIC_NOTICE, "%s until %s answers%s%s", activity, primary, but,
                  fallback_reason);
}

static void report_fallback(OutputSlot *slot, MessageQueue *messages) {
  FallbackState reported = slot_is_wanted(slot) ? FALLBACK_PLAYING : FALLBACK_IDLE;
  if (reported == slot->reported)
    return;
  if (reported == FALLBACK_PLAYING)
    report_fallback_playing(slot, messages);
  else
    messages_post(messages, TOPIC_NOTICE, "playing through %s", slot->primary->name);
  slot->reported = reported;
}

static void report_absence(OutputSlot *slot, MessageQueue *messages) {
  if (slot->was_overdue == slot->output->is_overdue)
    return;
  slot->was_overdue = slot->output->is_overdue;
  messages_post(messages, TOPIC_NOTICE, "%s %s", slot->output->name,
                slot->was_overdue ? "does not answer; the events are still sent" : "answers now");
}

void fallback_report(Scheduler *scheduler, OutputSlot *slot) {
  if (slot->primary)
    report_fallback(slot, &scheduler->messages);
  else if (scheduler_is_heard(scheduler, slot))
    report_absence(slot, &scheduler->messages);
}

static bool only_prints(const Scheduler *scheduler) {
  for (size_t i = 0; i < scheduler->slot_count; i++) {
    const OutputSlot *slot = &scheduler->slots[i];
    if (scheduler_is_heard(scheduler, slot) && !slot->output->is_console)
      return false;
  }
  return true;
}

void fallback_check_console(Scheduler *scheduler) {
  int error = scheduler->console.channels[TOPIC_EVENT].error;
  if (!error || scheduler->is_unheard || !only_prints(scheduler))
    return;
  scheduler->is_unheard = true;
  if (scheduler_on_unheard)
    scheduler_on_unheard(error);
}
