package org.proofload.report.document;

import org.proofload.plan.Picture;

/** How large a picture is on a page, in points. */
record PictureSize(double width, double height) {
    static PictureSize ofLogo(Picture logo) {
        return within(logo.widthPixels(), logo.heightPixels(), 130, 38);
    }

    /** Two fit on a page with their captions. */
    static PictureSize ofPhoto(Block.Image photo) {
        return within(photo.widthPixels(), photo.heightPixels(), Math.min(PdfPages.WIDTH, photo.widthPixels()), 270);
    }

    private static PictureSize within(int across, int down, double width, double height) {
        double scale = Math.min(width / across, height / down);
        return new PictureSize(scale * across, scale * down);
    }
}
