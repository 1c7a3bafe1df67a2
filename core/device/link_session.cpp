#include <ableton/Link.hpp>
#include <cmath>

extern "C" {
#include "device/link_session.h"
}

using Micros = std::chrono::microseconds;

struct LinkSession {
  LinkSession(double (*clock)(), double beats) : link(120), seconds(clock), quantum(beats) {}

  ableton::Link link;
  double (*seconds)();
  double quantum;
};

namespace {

// How far Link's clock is ahead of neap's. The two drift apart, so it is measured for each use,
// and again if the thread was interrupted meanwhile.
double offset_of(const LinkSession *session) {
  const double MAX_UNCERTAINTY = 50e-6;
  for (int tries = 8;; tries--) {
    double before = session->seconds();
    double own = static_cast<double>(session->link.clock().micros().count()) / 1e6;
    double after = session->seconds();
    if (after - before <= MAX_UNCERTAINTY || tries == 0)
      return own - (before + after) / 2;
  }
}

Micros to_link(const LinkSession *session, double at) {
  return Micros(std::llround((at + offset_of(session)) * 1e6));
}

LinkSession *open_session(double (*seconds)(), double quantum) {
  try {
    return new LinkSession(seconds, quantum);
  } catch (const std::exception &) {
    return nullptr;
  }
}

void close_session(LinkSession *session) {
  delete session;
}

void enable(LinkSession *session) {
  session->link.enable(true);
}

void share_start_stop(LinkSession *session) {
  session->link.enableStartStopSync(true);
}

// The peers are counted first: on joining, Link takes their timeline before it counts them.
LinkState read_state(LinkSession *session) {
  size_t peers = session->link.numPeers();
  auto state = session->link.captureAppSessionState();
  double offset = offset_of(session);
  Micros now = session->link.clock().micros();
  return {peers,
          state.beatAtTime(now, session->quantum),
          static_cast<double>(now.count()) / 1e6 - offset,
          state.tempo(),
          state.isPlaying(),
          static_cast<double>(state.timeForIsPlaying().count()) / 1e6 - offset};
}

void set_timeline(LinkSession *session, double beat, double at, double bpm) {
  auto state = session->link.captureAppSessionState();
  Micros time = to_link(session, at);
  state.setTempo(bpm, time);
  state.requestBeatAtTime(beat, time, session->quantum);
  session->link.commitAppSessionState(state);
}

void set_tempo(LinkSession *session, double bpm, double at) {
  auto state = session->link.captureAppSessionState();
  state.setTempo(bpm, to_link(session, at));
  session->link.commitAppSessionState(state);
}

void set_playing(LinkSession *session, bool is_playing, double at) {
  auto state = session->link.captureAppSessionState();
  state.setIsPlaying(is_playing, to_link(session, at));
  session->link.commitAppSessionState(state);
}

} // namespace

extern "C" __attribute__((visibility("default"))) const LinkCalls *LINK_ENTRY() {
  static const LinkCalls calls = {open_session, close_session, enable,    share_start_stop,
                                  read_state,   set_timeline,  set_tempo, set_playing};
  return &calls;
}
