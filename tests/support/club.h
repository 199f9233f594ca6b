#pragma once

#include <string>

#include "tests/support/fixtures.h"

namespace groundswell {

/// Writes links.csv, people.csv and a scenario of the network model, whose path it returns. Hana
/// and Hugo share the same 12 friends, f1 to f12, and Sol has 9 of his own. "=1+1" knows only
/// "007". The table gives the three hubs the tier Gold and f1 to f12 Silver, and has a row for Zed,
/// who is not in the network. `keys` are further keys of the scenario, each followed by a comma.
inline std::string writeClub(const ScratchFolder& folder, const std::string& keys = {}) {
    std::string links = "from,to\n=1+1,007\n";
    std::string people = "Who,Tier\nHana,Gold\nHugo,Gold\nSol,Gold\nZed,Gold\n";
    for (int i = 1; i <= 12; ++i) {
        const std::string number = std::to_string(i) + '\n';
        links.append("Hana,f").append(number).append("Hugo,f").append(number);
        if (i <= 9) links.append("Sol,é").append(number);
        people.append("f").append(std::to_string(i)).append(",Silver\n");
    }
    folder.write("links.csv", links);
    folder.write("people.csv", people);
    return folder.write("club.groundswell", "{" + keys + R"( "format": 1, "model": "network",
        "network": {"kind": "file", "path": "links.csv", "people": {"path": "people.csv", "id": "Who"}},
        "spreading_rate": 3, "step": 0.5, "budget": 0.002, "direct": {"base_price": 1}})");
}

}  // namespace groundswell
