#include <cmath>
#include <cstdio>
#include <memory>

#include <fmt/format.h>
#include <igraph.h>
#include <malloc.h>

#include "core/import/network_file.h"
#include "tests/benchmarks/bench.h"
#include "tests/benchmarks/link_file.h"
#include "tests/benchmarks/peak_memory.h"

namespace groundswell::bench {
namespace {

using benchmark::State;

double readWithIgraph(const std::string& path, bool named) {
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "r"),
                                                               std::fclose);
    igraph_t graph;
    if (named) {
        igraph_read_graph_ncol(&graph, file.get(), nullptr, false, IGRAPH_ADD_WEIGHTS_NO, false);
    } else {
        igraph_read_graph_edgelist(&graph, file.get(), 0, false);
    }
    igraph_simplify(&graph, true, true, nullptr);
    const auto links = static_cast<double>(igraph_ecount(&graph));
    igraph_destroy(&graph);
    return links;
}

std::string caseName(int millions, bool named) {
    return fmt::format("import/{}M {}", millions, named ? "named" : "numbered");
}

void registerCase(int millions, bool named, bool peer) {
    const auto body = [=](State& state) {
        const std::string path = linkFile(millions * 1'000'000, named);
        malloc_trim(0);
        forgetPeakMemory();
        while (state.KeepRunning()) {
            state.counters["links"] =
                peer ? readWithIgraph(path, named) : *importNetwork(path).links;
        }
        state.counters["MB"] = peakMemory();
    };
    measure(caseName(millions, named) + (peer ? "/igraph" : ""), body,
            peer && millions > 1 ? 1 : 3);
}

}  // namespace

Summary registerImport() {
    for (const bool named : {false, true}) {
        for (const int millions : {1, 10}) {
            registerCase(millions, named, false);
            registerCase(millions, named, true);
        }
    }
    measure(
        "import/1M weighted",
        [](State& state) {
            const std::string path = linkFile(1'000'000, true, true);
            malloc_trim(0);
            forgetPeakMemory();
            while (state.KeepRunning()) {
                importNetwork(path, {{.direction = Direction::Forward, .weight = "3"}});
            }
            state.counters["MB"] = peakMemory();
        },
        3);
    return [](Report& report) {
        report.atMost("import/1M named, directed and weighted", report("import/1M weighted"), 1000,
                      " ms");
        report.atMost("The same: memory", report("import/1M weighted", "MB"), 100, " MB");
        for (const bool named : {false, true}) {
            for (const int millions : {1, 10}) {
                const std::string own = caseName(millions, named);
                const std::string peer = own + "/igraph";
                if (std::isnan(report(own))) continue;
                const bool agree = report(own, "links") == report(peer, "links");
                report.addLine(fmt::format(
                    "{}: {} ms and {} MB; igraph {} ms and {} MB, with {} links", own,
                    rounded(report(own)), rounded(report(own, "MB")), rounded(report(peer)),
                    rounded(report(peer, "MB")), agree ? "the same" : "OTHER"));
                report.atLeast(own + ": igraph against ours", report(peer) / report(own), 3, "×");
            }
            const std::string large = caseName(10, named);
            report.atMost(large + ": time", report(large), 5000, " ms");
            report.atMost(large + ": memory", report(large, "MB"), 1000, " MB");
            report.atMost(large + ": time against 1M", report(large) / report(caseName(1, named)),
                          15, "×");
        }
    };
}

}  // namespace groundswell::bench
