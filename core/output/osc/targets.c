#include "output/osc/targets.h"

#include <math.h>
#include <stdatomic.h>
#include <stdlib.h>

#include "controls/keys.h"
#include "output/osc/encode.h"
#include "output/timed_sender.h"
#include "pattern/pattern.h"
#include "pattern/places.h"
#include "platform/platform.h"

// All in seconds.
static const double BUNDLE_LOOKAHEAD = 0.2, TIMED_LOOKAHEAD = 0.05;

enum { MAX_SOURCES = 64, SOURCE_ARGUMENTS = 6 };

// The socket to a target, and the thread that sends on it.
typedef struct Connection {
  Udp *udp;
  TimedSender *timed_sender;     // unless the target is bundled
  _Atomic(const char *) problem; // why the timed sender could not send something
  bool has_reported;
} Connection;

typedef struct Target {
  struct Target *next;
  TargetOptions options;
  Work memory; // holds what the options point to
  Connection *connection;
} Target;

typedef struct Targets {
  Output output;
  Monitor *monitor; // covers the list
  Target *first;
  int64_t epoch;   // see platform_epoch
  double last_due; // of what waits in the timed senders
  OscPacket packet;
} Targets;

// ---- Playing ----

typedef struct Delivery {
  Targets *targets;
  const Target *target;
  const Cue *cue;
  const Controls *controls; // the cue's, with what it says of its time and stream
  int sources_left;
} Delivery;

static void send_when_due(void *data, const void *packet, size_t size) {
  Connection *connection = data;
  const char *problem = udp_send(connection->udp, packet, size);
  if (problem)
    connection->problem = problem;
}

// Returns NULL, or why the packet that has been written cannot wait.
static const char *hold_until(Targets *targets, Connection *connection, double due) {
  if (!timed_sender_add(connection->timed_sender, due, targets->packet.bytes, targets->packet.size))
    return "too many messages are waiting";
  targets->last_due = fmax(targets->last_due, due);
  return NULL;
}

static void post(Work *w, const Delivery *delivery, const Controls *arguments) {
  Targets *targets = delivery->targets;
  Connection *connection = delivery->target->connection;
  const TargetOptions *options = &delivery->target->options;
  OscForm form = {options->path, options->form == TARGET_NAMED, options->is_bundled,
                  osc_time_of(w, delivery->cue, targets->epoch, options->latency)};
  const char *problem = form.is_bundled
                            ? osc_send(w, connection->udp, &targets->packet, form, arguments)
                            : osc_write(w, &targets->packet, form, arguments);
  if (!problem && !form.is_bundled)
    problem = hold_until(targets, connection, delivery->cue->due + options->latency);
  if (problem)
    work_fail(w, "%s:%s: %s", options->host, options->port, problem);
}

static void post_listed(Work *w, const Delivery *delivery) {
  Controls *arguments = controls_copy(w, delivery->target->options.listed, 0);
  for (Control *item = arguments->items; item < arguments->items + arguments->count; item++) {
    const Value *value = controls_find_named(delivery->controls, item->key->name);
    if (value)
      item->value = *value;
    else if (item->value.type == VALUE_NONE)
      return;
  }
  post(w, delivery, arguments);
}

static void post_sources(Work *w, Delivery *delivery, const Origin *origin) {
  static const Key word = {"", KEY_CUSTOM, READ_WORD}, number = {"", KEY_CUSTOM, READ_NUMBER},
                   offset = {"", KEY_CUSTOM, READ_INTEGER};
  if (!origin || origin_is_place(origin) || delivery->sources_left == 0)
    return;
  work_descend(w);
  if (!origin->text) {
    post_sources(w, delivery, origin->left);
    post_sources(w, delivery, origin->right);
    return;
  }
  const Cue *cue = delivery->cue;
  const Control items[SOURCE_ARGUMENTS] = {
      {&word, value_text(w, cue->stream)},
      {&number, value_finite(frac_to_double(cue_cycle(w, cue)))},
      {&number, value_finite(cue->length)},
      {&word, value_text(w, origin->text)},
      {&offset, value_number((double)origin->from)},
      {&offset, value_number((double)origin->to)},
  };
  Controls *arguments = controls_copy(w, NULL, SOURCE_ARGUMENTS);
  memcpy(arguments->items, items, sizeof items);
  arguments->count = SOURCE_ARGUMENTS;
  delivery->sources_left--;
  post(w, delivery, arguments);
}

static void deliver(Work *w, void *data) {
  Delivery *delivery = data;
  switch (delivery->target->options.form) {
    case TARGET_NAMED: post(w, delivery, delivery->controls); break;
    case TARGET_LISTED: post_listed(w, delivery); break;
    case TARGET_SOURCES: post_sources(w, delivery, delivery->cue->origin); break;
  }
}

// One target's failure does not keep the onset from the others.
static void targets_play(Output *output, Work *w, const Cue *cue, MessageQueue *messages) {
  (void)messages;
  Targets *targets = (Targets *)output;
  const Controls *controls = osc_controls_of(w, cue);
  bool is_delivered = true;
  monitor_lock(targets->monitor);
  for (const Target *target = targets->first; target; target = target->next)
    is_delivered &= work_try(w, deliver, &(Delivery){targets, target, cue, controls, MAX_SOURCES});
  monitor_unlock(targets->monitor);
  if (!is_delivered)
    work_rethrow(w);
}

static void complain_once(const Target *target, MessageQueue *messages) {
  const char *problem = target->connection->problem;
  if (!problem || target->connection->has_reported)
    return;
  target->connection->has_reported = true;
  messages_post(messages, TOPIC_NOTICE, "an event did not reach an OSC target: %s:%s: %s",
                target->options.host, target->options.port, problem);
}

static void targets_poll(Output *output, MessageQueue *messages) {
  Targets *targets = (Targets *)output;
  osc_follow_wall_clock(&targets->epoch);
  output->is_ringing = platform_seconds() < targets->last_due + TIMED_LOOKAHEAD;
  output->lookahead = TIMED_LOOKAHEAD;
  output->wants_origins = false;
  monitor_lock(targets->monitor);
  for (const Target *target = targets->first; target; target = target->next) {
    double lookahead = target->options.is_bundled ? BUNDLE_LOOKAHEAD : TIMED_LOOKAHEAD;
    output->lookahead = fmax(output->lookahead, lookahead - fmin(target->options.latency, 0));
    output->wants_origins |= target->options.form == TARGET_SOURCES;
    complain_once(target, messages);
  }
  monitor_unlock(targets->monitor);
}

// ---- One target ----

static void line_close(Connection *connection) {
  if (connection && connection->timed_sender)
    timed_sender_close(connection->timed_sender);
  if (connection && connection->udp)
    udp_close(connection->udp);
  free(connection);
}

static void target_free(Target *target) {
  line_close(target->connection);
  work_free(&target->memory);
  free(target);
}

static const char *copy_text(Work *w, const char *text) {
  return work_copy_text(w, text, strlen(text));
}

static void copy_options(Work *w, TargetOptions *options) {
  options->host = copy_text(w, options->host);
  options->port = copy_text(w, options->port);
  options->path = copy_text(w, options->path);
  Controls *listed = controls_copy(w, options->listed, 0);
  for (Control *item = listed->items; item < listed->items + listed->count; item++) {
    item->key = key_named(w, copy_text(w, item->key->name), item->key->type);
    if (item->value.type == VALUE_WORD)
      item->value = value_text(w, item->value.word->text);
  }
  options->listed = listed;
}

static void target_connect(Work *w, void *data) {
  Target *target = data;
  copy_options(w, &target->options);
  Connection *connection = target->connection = calloc(1, sizeof *connection);
  if (!connection)
    work_fail(w, "out of memory");
  const char *reason;
  connection->udp = udp_open(target->options.host, target->options.port, &reason);
  if (!connection->udp)
    work_fail(w, "%s", reason);
  if (target->options.is_bundled)
    return;
  connection->timed_sender = timed_sender_open(send_when_due, connection);
  if (!connection->timed_sender)
    work_fail(w, "out of memory or threads");
}

static Target *target_open(Work *w, const TargetOptions *options) {
  Target *target = calloc(1, sizeof *target);
  if (!target)
    work_fail(w, "out of memory");
  target->options = *options;
  work_init(&target->memory);
  if (work_try(&target->memory, target_connect, target))
    return target;
  char reason[WORK_ERROR_SIZE];
  memcpy(reason, target->memory.error, sizeof reason);
  target_free(target);
  work_fail(w, "cannot send to %s:%s: %s", options->host, options->port, reason);
}

// ---- The list ----

static bool is_same(const TargetOptions *a, const TargetOptions *b) {
  return strcmp(a->host, b->host) == 0 && strcmp(a->port, b->port) == 0 &&
         strcmp(a->path, b->path) == 0;
}

// What the old target has yet to send passes to the new one, if that can take it.
static void inherit(Target *target, Target *old) {
  Connection *connection = target->connection;
  if (!connection->timed_sender || !old->connection->timed_sender)
    return;
  target->connection = old->connection;
  old->connection = connection;
}

// `target` may be NULL. Returns whether there was one to replace.
static bool replace(Targets *targets, const TargetOptions *options, Target *target) {
  monitor_lock(targets->monitor);
  Target **link = &targets->first;
  while (*link && !is_same(&(*link)->options, options))
    link = &(*link)->next;
  Target *old = *link, *rest = old ? old->next : NULL;
  *link = target ? target : rest;
  if (target)
    target->next = rest;
  if (target && old)
    inherit(target, old);
  monitor_unlock(targets->monitor);
  if (!old)
    return false;
  target_free(old);
  return true;
}

void targets_set(Output *output, Work *w, const TargetOptions *options) {
  replace((Targets *)output, options, target_open(w, options));
}

bool targets_remove(Output *output, const TargetOptions *options) {
  return replace((Targets *)output, options, NULL);
}

static void targets_close(Output *output) {
  Targets *targets = (Targets *)output;
  while (targets->first) {
    Target *target = targets->first;
    targets->first = target->next;
    target_free(target);
  }
  monitor_free(targets->monitor);
  free(targets);
}

Output *targets_open(Work *w) {
  Targets *targets = calloc(1, sizeof *targets);
  if (targets)
    targets->monitor = monitor_new();
  if (!targets || !targets->monitor) {
    free(targets);
    work_fail(w, "out of memory");
  }
  targets->output = (Output){"an OSC target",      "sending OSC",        BUNDLE_LOOKAHEAD,
                             .play = targets_play, .poll = targets_poll, .close = targets_close};
  targets->epoch = osc_epoch();
  return &targets->output;
}
