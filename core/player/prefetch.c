// Querying, on the host's thread, the streams that call the host.
#include "player/player_internal.h"
#include "scheduler/stream_query.h"

// This many seconds more than a segment lacks are prefetched, so that most updates have nothing to
// do.
static const double EXTRA_SECONDS = 0.1;

typedef struct PrefetchRequest {
  Stream *stream;
  StreamSegment *segment;
  StreamPattern source;
  EnvSlice slice;
} PrefetchRequest;

// What a segment lacks of the next `seconds`; empty if nothing.
static Span missing_span(const Player *player, const Stream *stream, const StreamSegment *segment,
                         double seconds) {
  Frac start = frac_max(segment->progress.prefetched.until, progress_played(&stream->progress));
  Frac stop = frac_min(player->scheduler.end, player_host_horizon(player, seconds));
  if (segment->next)
    stop = frac_min(stop, segment->next->from);
  return (Span){start, frac_min(stop, clock_next_cycle(start))};
}

static bool find_request(const Player *player, PrefetchRequest *request) {
  for (Stream *stream = player->scheduler.streams; stream; stream = stream->next) {
    for (StreamSegment *segment = stream->segments; segment; segment = segment->next) {
      if (segment_needs_host(segment) &&
          !span_is_empty(missing_span(player, stream, segment, player->host_lead))) {
        Span span = missing_span(player, stream, segment, player->host_lead + EXTRA_SECONDS);
        *request = (PrefetchRequest){
            stream, segment, segment_source(segment, player->scheduler.end),
            control_values_slice(player->scheduler.control_values, &player->clock, span)};
        return true;
      }
    }
  }
  return false;
}

// The scheduler may have dropped the segment, or its whole stream, while the lock was not held.
static bool find_again(const Player *player, PrefetchRequest *request) {
  for (request->stream = player->scheduler.streams; request->stream;
       request->stream = request->stream->next)
    for (request->segment = request->stream->segments; request->segment;
         request->segment = request->segment->next)
      if (request->segment->progress.prefetched.is_being_filled)
        return true;
  return false;
}

bool player_needs_prefetch(Player *player) {
  PrefetchRequest request;
  player_enter(player);
  bool is_needed = find_request(player, &request);
  player_leave(player);
  return is_needed;
}

bool player_is_prefetched(Player *player, double seconds) {
  bool is_prefetched = true;
  player_enter(player);
  for (const Stream *stream = player->scheduler.streams; stream; stream = stream->next)
    for (const StreamSegment *segment = stream->segments; segment; segment = segment->next)
      is_prefetched &= !segment_needs_host(segment) ||
                       span_is_empty(missing_span(player, stream, segment, seconds));
  player_leave(player);
  return is_prefetched;
}

static void query(Work *w, void *data) {
  const PrefetchRequest *request = data;
  env_slice_use(w, &request->slice);
  size_t first = stream_pattern_query(w, &request->source, request->slice.span);
  if (stream_pattern_looks_dense(w->count - first, request->slice.span))
    stream_pattern_check_cycle(w, &request->source, request->slice.span.start, STREAM_STEPS);
}

// Keeps the onsets, but for any that a change during the query has made stale; or else falls back.
static void store(Player *player, const PrefetchRequest *request, const Work *w, size_t first,
                  bool is_answered) {
  StreamSegment *segment = request->segment;
  segment->progress.prefetched.is_being_filled = false;
  size_t count = is_answered ? w->count - first : 0;
  if (is_answered &&
      prefetch_store(&segment->progress.prefetched, count ? &w->events[first] : NULL, count,
                     request->slice.span.stop, progress_played(&request->stream->progress))) {
    segment->progress.prefetched.reads_env |= w->env->was_read;
    prefetch_invalidate(&segment->progress.prefetched, segment->progress.prefetched.fresh_until);
    return;
  }
  scheduler_fall_back(&player->scheduler, request->stream, segment, request->slice.span.start,
                      is_answered ? "out of memory" : w->error);
}

void player_prefetch(Player *player, Work *w) {
  PrefetchRequest request;
  player_enter(player);
  bool is_needed = find_request(player, &request);
  if (is_needed) {
    request.segment->progress.prefetched.is_being_filled = true;
    request.segment->progress.prefetched.fresh_until = request.slice.span.stop;
    pattern_retain(request.source.pattern);
    w->joins_origins = player->scheduler.event_log.has_places;
  }
  player_leave(player);
  if (!is_needed)
    return;

  size_t first = w->count;
  bool is_answered = work_try(w, query, &request);
  player_enter(player);
  if (find_again(player, &request))
    store(player, &request, w, first, is_answered);
  player_leave(player);
  w->count = first;
  pattern_release(request.source.pattern);
}

static void invalidate_stream(Stream *stream, Frac from) {
  for (StreamSegment *segment = stream->segments; segment; segment = segment->next)
    prefetch_invalidate(&segment->progress.prefetched, from);
}

void player_invalidate_prefetched(Player *player, Frac from) {
  for (Stream *stream = player->scheduler.streams; stream; stream = stream->next)
    invalidate_stream(stream, from);
  for (PendingChange *change = player->changes; change; change = change->next)
    if (change->stream)
      invalidate_stream(change->stream, from);
}
