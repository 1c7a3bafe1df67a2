// The commands of Ableton Link.
#include "player/link.h"

#include "command/command.h"

static const bool WITH_START_STOP = true;

static void mention_grid(const CommandCall *call) {
  if (call->changes.is_on_grid)
    player_post_once(call->changes.player, "Link is turned on and off at once, not on a grid");
}

static void enable(Work *w, CommandCall *call, const CommandArg *a) {
  (void)a;
  const char *problem = player_enable_link(call->changes.player, call->command->data != NULL);
  if (problem)
    work_fail(w, "%s", problem);
  mention_grid(call);
}

static void disable(Work *w, CommandCall *call, const CommandArg *a) {
  (void)w, (void)a;
  player_disable_link(call->changes.player);
  mention_grid(call);
}

static Value count_peers(Work *w, CommandCall *call, const CommandArg *a) {
  (void)w, (void)a;
  return value_number((double)player_link_peers(call->changes.player));
}

static const Command commands[] = {
    {"enableLink", TAKES_NOTHING, enable, .connects = true,
     .summary = "Shares tempo and phase with other programs on the network, by Ableton Link.",
     .example = "enableLink()"},
    {"enableLinkStartStop", TAKES_NOTHING, enable, .data = &WITH_START_STOP, .connects = true,
     .summary = "As `enableLink`, and shares start and stop too.",
     .example = "enableLinkStartStop()"},
    {"disableLink", TAKES_NOTHING, disable, .connects = true,
     .summary = "Leaves the Link session, and plays on at its tempo.", .example = "disableLink()"},
    {"linkPeers", TAKES_NOTHING, .ask = count_peers, .returns = "integer",
     .summary = "Returns how many others are in the Link session.",
     .example = "print(linkPeers())"},
};

const CommandFamily link_commands = COMMAND_FAMILY("Playing", commands);
