#include "ui/window/view_kinds.h"

#include "ui/views/audience/audience_view.h"
#include "ui/views/calendar/calendar_view.h"
#include "ui/views/compare/compare_view.h"
#include "ui/views/explore/explore_view.h"
#include "ui/views/people/people_view.h"
#include "ui/views/plan/plan_view.h"
#include "ui/views/reality/reality_view.h"
#include "ui/views/track/track_view.h"

namespace groundswell {
namespace {

template <typename Kind>
View* makeView(Workspace& workspace) {
    return new Kind(workspace);
}

}  // namespace

const std::vector<ViewKind>& viewKinds() {
    static const std::vector<ViewKind> kinds{
        {"plan", "Plan", makeView<PlanView>},
        {"audience", "Audience", makeView<AudienceView>},
        {"calendar", "Calendar", makeView<CalendarView>},
        {"explore", "Explore", makeView<ExploreView>},
        {"reality", "Reality check", makeView<RealityView>},
        {"compare", "Compare", makeView<CompareView>},
        {"people", "People", makeView<PeopleView>},
        {"track", "Track", makeView<TrackView>},
    };
    return kinds;
}

}  // namespace groundswell
