#pragma once

#include <string>

#include "core/files/counts/customer_list.h"
#include "core/studies/log_entry.h"

// What the commands `counts` and `learn` print, in days and people.

namespace groundswell {

std::string countsJson(const std::vector<LogEntry>& entries, const Scenario& scenario);
std::string customersJson(const CustomerList& list);

}  // namespace groundswell
