// Tells the user which outputs are being heard, whenever that changes.
#pragma once

#include "scheduler/scheduler.h"

void fallback_report(Scheduler *scheduler, OutputSlot *slot);

// Calls scheduler_on_unheard, once, when the time has come.
void fallback_check_console(Scheduler *scheduler);
