// Changing a player's Sections: a command edits a draft in its Work, and then adds that to its set.
#pragma once

#include "player/change_set.h"
#include "scheduler/sections.h"

// The player's, counting the changes that are queued. The Work keeps them.
const Sections *player_sections(Player *player, Work *w);

// A copy to edit, with room for one more section, rule and visit. It lacks the visits that are
// over.
Sections *sections_draft(Work *w, const ChangeSet *set);

// Has the draft replace the player's. What earlier visits planned for `from` or later is cancelled.
void changes_add_sections(Work *w, ChangeSet *set, const Sections *draft, Frac from);

// Only the cancelling.
static inline void changes_cancel_plans(Work *w, ChangeSet *set, Frac from) {
  changes_add_at(w, set, from, (StateChange){CHANGE_SECTIONS});
}

// As `from`, to cancel nothing.
#define CANCEL_NOTHING frac_int(INT64_MAX)
