// Tells the user which outputs are being heard, whenever that changes.
#pragma once

#include "scheduler/scheduler.h"

// Posts a notice if the slot has started or stopped playing, or its output answering.
void fallback_report(Scheduler *scheduler, OutputSlot *slot);

// Calls scheduler_on_unheard, once, if printing has failed and nothing else plays.
void fallback_check_console(Scheduler *scheduler);
