#pragma once

#include <QComboBox>
#include <QLineEdit>

#include "ui/editors/value_editor.h"

namespace groundswell {

/// The inputs of the named channel at one place in the list.
class ChannelDetails : public QWidget {
public:
    /// `prepare` is given each editor of a number.
    ChannelDetails(Workspace& workspace, std::size_t channel,
                   const std::function<void(ValueEditor&)>& prepare);

private:
    bool exists() const;
    void refresh();
    void rename();
    void chooseMix(int index);

    Workspace& m_workspace;
    std::size_t m_channel;
    QLineEdit* m_name = new QLineEdit;
    QLabel* m_nameProblem = plainLabel({}, LabelStyle::Problem);
    QComboBox* m_mix = makeComboBox("Whom it reaches");
    std::vector<std::vector<double>> m_mixes;  ///< Parallel to the menu. Empty for everyone alike.
};

}  // namespace groundswell
