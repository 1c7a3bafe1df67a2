#include "scheduler/stream_history.h"

void history_push(StreamHistory *history, StreamPattern latest) {
  history->count += history->count < COUNT_OF(history->entries);
  memmove(history->entries + 1, history->entries, (history->count - 1) * sizeof latest);
  latest.pattern = NULL;
  history->entries[0] = latest;
}

void history_pop(StreamHistory *history) {
  memmove(history->entries, history->entries + 1, --history->count * sizeof *history->entries);
}
