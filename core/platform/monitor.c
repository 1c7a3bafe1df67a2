#include "platform/platform.h"

void monitor_dismiss(Monitor *monitor, bool *is_closing) {
  monitor_lock(monitor);
  *is_closing = true;
  monitor_wake(monitor);
  monitor_unlock(monitor);
  monitor_join(monitor);
  monitor_free(monitor);
}
