#include "core/planning/people_outlook.h"

#include "core/model/influence.h"
#include "core/model/network_model.h"

namespace groundswell {

std::shared_ptr<const PeopleOutlook> outlookOf(const Campaign& campaign, const Plan& plan,
                                               const std::stop_token& stop) {
    PeopleOutlook outlook{influenceOfEveryone(campaign, stop)};
    NetworkModel model(campaign, campaign.calibration, stop);
    model.score(plan);
    outlook.chance = model.chances();
    return std::make_shared<const PeopleOutlook>(std::move(outlook));
}

}  // namespace groundswell
