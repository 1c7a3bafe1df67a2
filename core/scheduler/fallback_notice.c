#include "scheduler/fallback_notice.h"

void (*scheduler_on_unheard)(int error);

static void tell_of_standing_in(const Route *route, Mailbox *mailbox) {
  const char *activity = route->output->activity, *principal = route->principal->name;
  const char *but = route->excuse ? "; no built-in sound: " : "";
  const char *excuse = route->excuse ? route->excuse : "";
  if (route->principal->obstacle)
    mailbox_post(mailbox, TOPIC_NOTICE, "cannot send to %s: %s; %s instead%s%s", principal,
                 route->principal->obstacle, activity, but, excuse);
  else if (route->standing == STANDING_DOWN)
    mailbox_post(mailbox, TOPIC_NOTICE, "%s has gone away; %s until it is back%s%s", principal,
                 activity, but, excuse);
  else
    mailbox_post(mailbox, TOPIC_NOTICE, "%s until %s answers%s%s", activity, principal, but,
                 excuse);
}

static void tell_of_stand_in(Route *route, Mailbox *mailbox) {
  Standing standing = route_is_wanted(route) ? STANDING_IN : STANDING_DOWN;
  if (standing == route->standing)
    return;
  if (standing == STANDING_IN)
    tell_of_standing_in(route, mailbox);
  else
    mailbox_post(mailbox, TOPIC_NOTICE, "playing through %s", route->principal->name);
  route->standing = standing;
}

static void tell_of_absence(Route *route, Mailbox *mailbox) {
  if (route->was_overdue == route->output->is_overdue)
    return;
  route->was_overdue = route->output->is_overdue;
  mailbox_post(mailbox, TOPIC_NOTICE, "%s %s", route->output->name,
               route->was_overdue ? "does not answer; the events are still sent" : "answers now");
}

void standing_tell(Scheduler *scheduler, Route *route) {
  if (route->principal)
    tell_of_stand_in(route, &scheduler->mailbox);
  else if (scheduler_is_heard(scheduler, route))
    tell_of_absence(route, &scheduler->mailbox);
}

static bool only_prints(const Scheduler *scheduler) {
  for (size_t i = 0; i < scheduler->route_count; i++) {
    const Route *route = &scheduler->routes[i];
    if (scheduler_is_heard(scheduler, route) && !route->output->is_console)
      return false;
  }
  return true;
}

void standing_check_console(Scheduler *scheduler) {
  int error = scheduler->mailbox.trays[TOPIC_EVENT].error;
  if (!error || scheduler->is_unheard || !only_prints(scheduler))
    return;
  scheduler->is_unheard = true;
  if (scheduler_on_unheard)
    scheduler_on_unheard(error);
}
