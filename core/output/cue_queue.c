#include "output/cue_queue.h"

#include <stdlib.h>

#include "output/player_factory.h"
#include "pattern/pattern.h"
#include "scheduler/event_log.h"

typedef struct Queue {
  Output output;
  Work work; // holds the cues and all that they point to
  QueuedCue *oldest, **end;
  const Cue *arriving;
} Queue;

static void append(Work *w, void *data) {
  Queue *queue = data;
  QueuedCue *queued = WORK_NEW(w, QueuedCue, NULL, cue_copy(w, queue->arriving));
  *queue->end = queued;
  queue->end = &queued->next;
}

static void queue_play(Output *output, Work *w, const Cue *cue, MessageQueue *messages) {
  (void)messages;
  Queue *queue = (Queue *)output;
  queue->arriving = cue;
  if (!work_try(&queue->work, append, queue))
    work_fail(w, "%s", queue->work.error);
}

static void queue_close(Output *output) {
  work_free(&((Queue *)output)->work);
  free(output);
}

static Output *open_queue(Work *w, const OutputRequest *request) {
  Queue *queue = calloc(1, sizeof *queue);
  if (!queue)
    work_fail(w, "out of memory");
  queue->output =
      (Output){"the host", "handing over the events", .play = queue_play, .close = queue_close};
  queue->end = &queue->oldest;
  work_init(&queue->work);
  return request->bundle->queue = &queue->output;
}

const QueuedCue *queue_oldest(const Output *output) {
  return ((const Queue *)output)->oldest;
}

void queue_clear(Output *output) {
  Queue *queue = (Queue *)output;
  queue->oldest = NULL;
  queue->end = &queue->oldest;
  work_reset(&queue->work);
}

const OutputKind queue_output = {
    .name = "queue",
    .summary = "keeps the events for the host",
    .open = open_queue,
    .heeds = heeds_every_control,
};
