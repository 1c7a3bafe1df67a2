// A Link peer without neap in it, for scripts/check-link. It uses multicast, so run it only in a
// network namespace.
//
// Usage: link_peer BPM. It reads the lines "tempo BPM", "start" and "stop", and ends with its
// input. Every 20 ms it prints the Unix time, the beat then in a quantum of 4, the tempo, the
// number of peers, and 1 if it is playing.
#include <ableton/Link.hpp>
#include <atomic>
#include <cstdio>
#include <iostream>
#include <string>
#include <thread>

namespace {

const double QUANTUM = 4;

void print_state(const ableton::Link &link) {
  auto state = link.captureAppSessionState();
  auto before = link.clock().micros();
  std::chrono::duration<double> wall = std::chrono::system_clock::now().time_since_epoch();
  if (link.clock().micros() - before > std::chrono::microseconds(50))
    return; // it was interrupted
  std::printf("%.6f %.6f %.4f %zu %d\n", wall.count(), state.beatAtTime(before, QUANTUM),
              state.tempo(), link.numPeers(), state.isPlaying() ? 1 : 0);
  std::fflush(stdout);
}

void obey(ableton::Link &link, const std::string &line) {
  auto state = link.captureAppSessionState();
  auto now = link.clock().micros();
  if (line == "start")
    state.setIsPlayingAndRequestBeatAtTime(true, now, 0, QUANTUM);
  else if (line == "stop")
    state.setIsPlaying(false, now);
  else
    state.setTempo(std::stod(line.substr(line.find(' '))), now);
  link.commitAppSessionState(state);
}

} // namespace

int main(int argc, char **argv) {
  ableton::Link link(argc > 1 ? std::stod(argv[1]) : 120);
  link.enableStartStopSync(true);
  link.enable(true);
  std::atomic<bool> is_over(false);
  std::thread printer([&] {
    for (; !is_over; std::this_thread::sleep_for(std::chrono::milliseconds(20)))
      print_state(link);
  });
  for (std::string line; std::getline(std::cin, line);)
    obey(link, line);
  is_over = true;
  printer.join();
}
