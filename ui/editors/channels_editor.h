#pragma once

#include <QPushButton>
#include <vector>

#include "ui/editors/channel_details.h"
#include "ui/widgets/card.h"

namespace groundswell {

/// A card for each named channel, which unfolds to its inputs, and a menu that adds one.
class ChannelsEditor : public QWidget {
public:
    /// `prepare` is given each editor of a number, when it is made.
    ChannelsEditor(Workspace& workspace, std::function<void(ValueEditor&)> prepare);

private:
    struct Row {
        Card* card = nullptr;
        ChannelDetails* details = nullptr;  ///< Made when it is first unfolded.
    };

    void addRow();
    void unfold(std::optional<std::size_t> channel);
    void remove(std::size_t channel);
    void showChannels();

    Workspace& m_workspace;
    std::function<void(ValueEditor&)> m_prepare;
    std::vector<Row> m_rows;
    std::optional<std::size_t> m_unfolded;
    QVBoxLayout* m_rowColumn = columnLayout(nullptr, 5);
    QPushButton* m_add = new QPushButton("Add a channel");
};

}  // namespace groundswell
