package org.proofload.web;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Channel;
import org.proofload.plan.Plan;
import org.proofload.plan.Profile;
import org.proofload.plan.Unit;

/** A {@link Profile} as the page gets it. */
record ProfileView(
        String kind,
        String name,
        String unit,
        boolean across,
        @Nullable String positionUnit,
        List<String> channels,
        List<Double> positions) {

    static List<ProfileView> of(Plan plan) {
        return Profile.of(plan).stream().map(ProfileView::of).toList();
    }

    private static ProfileView of(Profile profile) {
        Unit length = profile.unit();
        return new ProfileView(
                profile.kind().label(),
                profile.name(),
                profile.channels().get(0).unit().symbol(),
                profile.across(),
                length == null ? null : length.symbol(),
                profile.channels().stream().map(Channel::name).toList(),
                profile.places());
    }
}
