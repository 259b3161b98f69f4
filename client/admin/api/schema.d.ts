// Written by `npm run openapi`.
export interface paths {
    "/healthz": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Readiness: 200 when the server can serve, and 503 when it cannot */
        get: operations["Health_ready"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/livez": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Liveness: 200 while the process runs, even with no database */
        get: operations["Health_live"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/metrics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * This server's metrics, for Prometheus
         * @description Needs the role of viewer.
         */
        get: operations["Metrics_scrape"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/webhooks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the endpoints
         * @description Needs the role of owner.
         */
        get: operations["Webhooks_list"];
        put?: never;
        /**
         * Add an endpoint
         * @description Needs the role of owner.
         */
        post: operations["Webhooks_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/webhooks/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Remove an endpoint and its delivery log
         * @description Needs the role of owner.
         */
        delete: operations["Webhooks_remove"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/webhooks/{id}/test": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a test event
         * @description Needs the role of owner.
         */
        post: operations["Webhooks_sendTest"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/webhooks/{id}/deliveries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the delivery log
         * @description Needs the role of owner.
         */
        get: operations["Webhooks_log"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/webhooks/{id}/deliveries/{deliveryId}/resend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a delivery again
         * @description Needs the role of owner.
         */
        post: operations["Webhooks_resend"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/sample-sets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the sample sets
         * @description Needs the role of viewer.
         */
        get: operations["SampleSets_list"];
        put?: never;
        /**
         * Make a sample set from valuations
         * @description Needs the role of operator.
         */
        post: operations["SampleSets_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/sample-sets/preview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * See how a file would be read, and store nothing
         * @description Needs the role of operator.
         */
        post: operations["SampleSets_preview"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/sample-sets/upload": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make sample sets, or a new version of one, from a file
         * @description Needs the role of operator.
         */
        post: operations["SampleSets_upload"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/sample-sets/from-auction": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make sample sets from the values lodged in a closed auction
         * @description Needs the role of operator.
         */
        post: operations["SampleSets_fromAuction"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/sample-sets/corrected": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make sample sets from a closed auction's samples and what it learnt
         * @description Needs the role of operator.
         */
        post: operations["SampleSets_fromLearning"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/sample-sets/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a sample set, with its histograms and versions
         * @description Needs the role of viewer.
         */
        get: operations["SampleSets_get"];
        put?: never;
        post?: never;
        /**
         * Delete a sample set that no saved market uses
         * @description Needs the role of operator.
         */
        delete: operations["SampleSets_delete"];
        options?: never;
        head?: never;
        /**
         * Rename a sample set, or give it a new version
         * @description Needs the role of operator.
         */
        patch: operations["SampleSets_edit"];
        trace?: never;
    };
    "/api/v1/sample-sets/{id}/samples": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download the valuations of a sample set
         * @description Needs the role of viewer.
         */
        get: operations["SampleSets_samples"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/markets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the saved markets
         * @description Needs the role of viewer.
         */
        get: operations["Markets_list"];
        put?: never;
        /**
         * Save a market, or start one from an example
         * @description Needs the role of operator.
         */
        post: operations["Markets_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/markets/import": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Save a market from a YAML or JSON file
         * @description Needs the role of operator.
         */
        post: operations["Markets_import"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/markets/suggestions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Suggest reserves and a step from a market's samples, and store nothing
         * @description Needs the role of operator.
         */
        post: operations["Markets_suggestions"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/markets/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a saved market
         * @description Needs the role of viewer.
         */
        get: operations["Markets_get"];
        /**
         * Replace a saved market
         * @description Needs the role of operator.
         */
        put: operations["Markets_replace"];
        post?: never;
        /**
         * Delete a saved market and its rehearsals
         * @description Needs the role of operator.
         */
        delete: operations["Markets_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/markets/{id}/warnings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * What to know before opening a market
         * @description Needs the role of viewer.
         */
        get: operations["Markets_warnings"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/markets/{id}/menu": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The menu that a segment's bidder would see if they came first
         * @description Needs the role of viewer.
         */
        get: operations["Markets_menu"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/markets/{id}/file": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download a market file, with its samples inline
         * @description Needs the role of viewer.
         */
        get: operations["Markets_file"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/policies": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the policies, with the options of each
         * @description Needs the role of viewer.
         */
        get: operations["MarketOptions_policies"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/examples": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the example markets
         * @description Needs the role of viewer.
         */
        get: operations["MarketOptions_examples"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/rehearsals": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a market's rehearsals
         * @description Needs the role of viewer.
         */
        get: operations["Rehearsals_list"];
        put?: never;
        /**
         * Rehearse a saved market in the background
         * @description Needs the role of operator.
         */
        post: operations["Rehearsals_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/rehearsals/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a rehearsal's progress, and its reports once it is done
         * @description Needs the role of viewer.
         */
        get: operations["Rehearsals_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/rehearsals/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Stop a rehearsal, unless it has already ended
         * @description Needs the role of operator.
         */
        post: operations["Rehearsals_cancel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/class-link": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make one join link that deals people to all the segments
         * @description Needs the role of operator.
         */
        post: operations["Rounds_createClassLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/next-round": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Run a round again, with the same people and links, and new values
         * @description It gives the next round as a draft. Asking twice gives the same one. Needs the role of operator.
         */
        post: operations["Rounds_runAgain"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/comparison": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Set a closed round beside other ways to sell to the same bidders
         * @description Needs the role of viewer.
         */
        get: operations["Rounds_comparison"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/rounds": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the rounds that an auction is one of, and add them up
         * @description Needs the role of viewer.
         */
        get: operations["Rounds_rounds"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/debrief": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Tell the holder of an invitation how their closed round went */
        post: operations["Rounds_debrief"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the auctions, newest first
         * @description Needs the role of viewer.
         */
        get: operations["Auctions_list"];
        put?: never;
        /**
         * Make a draft auction
         * @description Needs the role of operator.
         */
        post: operations["Auctions_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an auction, with its stock
         * @description Needs the role of viewer.
         */
        get: operations["Auctions_get"];
        put?: never;
        post?: never;
        /**
         * Delete a practice auction
         * @description Needs the role of operator.
         */
        delete: operations["Auctions_delete"];
        options?: never;
        head?: never;
        /**
         * Edit an auction
         * @description A change to the market or the terms of a draft empties its queue. After the opening only `schedule`, `staysOpen`, `offlineGraceSeconds` and `howToPay` can change, and after the end only `howToPay`. Needs the role of operator.
         */
        patch: operations["Auctions_edit"];
        trace?: never;
    };
    "/api/v1/auctions/{id}/open": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Open a draft, committing to its market, samples and seed
         * @description Needs the role of operator.
         */
        post: operations["Auctions_open"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/pause": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Stop the queue and the clocks of open offers
         * @description Needs the role of operator.
         */
        post: operations["Auctions_pause"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/resume": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Carry on after a pause
         * @description Needs the role of operator.
         */
        post: operations["Auctions_resume"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/close": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * End the auction, withdrawing open offers
         * @description Needs the role of operator.
         */
        post: operations["Auctions_close"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Call off an auction in which nothing has been sold
         * @description Needs the role of operator.
         */
        post: operations["Auctions_cancel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/skip": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * End a turn with nothing bought
         * @description Needs the role of operator.
         */
        post: operations["Auctions_skip"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/stock": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Add units of an item, or withdraw some that are neither sold nor held
         * @description Needs the role of operator.
         */
        post: operations["Auctions_adjustStock"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/storefront": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read how an auction is presented to bidders
         * @description Needs the role of viewer.
         */
        get: operations["Storefronts_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change how an auction is presented, at any time
         * @description What is absent stays as it is, and null clears it. Needs the role of operator.
         */
        patch: operations["Storefronts_edit"];
        trace?: never;
    };
    "/api/v1/storefront": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** See the seller and the items that an invitation or a join link leads to */
        post: operations["Storefronts_visit"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/pictures": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Upload a JPEG, PNG, WebP, GIF or AVIF picture
         * @description It is removed after a day, unless a storefront names its `id`. Needs the role of operator.
         */
        post: operations["Pictures_upload"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/simulated-bidders": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Fill a practice auction with simulated bidders
         * @description Needs the role of operator.
         */
        post: operations["Practice_simulateBidders"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/invitations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the invitations, oldest first
         * @description Needs the role of viewer.
         */
        get: operations["Invitations_list"];
        put?: never;
        /**
         * Invite bidders of a segment, by number, by name or by address
         * @description Needs the role of operator.
         */
        post: operations["Invitations_invite"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/invitations/send": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Mail their link to all who have not been sent it, and have not joined
         * @description Needs the role of operator.
         */
        post: operations["Invitations_mailAll"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/invitations/{bidderId}/send": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Mail a bidder their link, at most once a minute
         * @description Needs the role of operator.
         */
        post: operations["Invitations_mailOne"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/invitations/{bidderId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Revoke an invitation; what was bought with it stands
         * @description Needs the role of operator.
         */
        delete: operations["Invitations_revoke"];
        options?: never;
        head?: never;
        /**
         * Correct a bidder's name or address
         * @description Links that were mailed to an old address stop working. Needs the role of operator.
         */
        patch: operations["Invitations_amend"];
        trace?: never;
    };
    "/api/v1/auctions/{id}/invitations/{bidderId}/erase": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Erase a bidder's name, address, answers and mail; the sale stays
         * @description Needs the role of operator.
         */
        post: operations["Invitations_erase"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/invitations/{bidderId}/readmit": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Give another turn to a bidder whose turn ran out or was skipped, or whose order is void
         * @description Needs the role of operator.
         */
        post: operations["Invitations_readmit"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/invitations/{bidderId}/reissue": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Replace a bidder's link, keeping their place
         * @description Needs the role of operator.
         */
        post: operations["Invitations_reissue"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/join-links": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the join links
         * @description Needs the role of viewer.
         */
        get: operations["JoinLinks_list"];
        put?: never;
        /**
         * Make a link that a capped number of bidders may share
         * @description Needs the role of operator.
         */
        post: operations["JoinLinks_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/join-links/{linkId}/reissue": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Replace a join link's address, keeping its count
         * @description Needs the role of operator.
         */
        post: operations["JoinLinks_reissue"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/join-links/{linkId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Revoke a join link; places already taken are kept
         * @description Needs the role of operator.
         */
        delete: operations["JoinLinks_revoke"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/join/preview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** See what a join link leads to, without taking a place */
        post: operations["JoinLinks_preview"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/join": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Take a place on a join link, and get an invitation */
        post: operations["JoinLinks_redeem"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/join/confirm": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Take the place that a mailed link confirms, and get its invitation */
        post: operations["SignUps_confirm"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/join/lost": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Mail an address the links to its latest invitations
         * @description The reply is the same whether or not it has any.
         */
        post: operations["SignUps_lost"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/people/read": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Read names and addresses from a file or pasted text, and store nothing
         * @description Takes CSV, TSV, xlsx, vCard or plain text, of at most 8 MB and 10,000 people. Needs the role of operator.
         */
        post: operations["PeopleLists_read"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/orders": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the purchases and their payments, oldest first
         * @description Needs the role of viewer.
         */
        get: operations["Orders_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/orders/paid": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Mark orders as paid by their references: all of them, or none
         * @description Needs the role of operator.
         */
        post: operations["Orders_payMany"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/allocations/{offerId}/paid": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Mark an order as paid
         * @description Needs the role of operator.
         */
        post: operations["Orders_pay"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/allocations/{offerId}/void": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Void an order, and return its units to stock
         * @description Needs the role of operator.
         */
        post: operations["Orders_void"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/mail": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * See whether this server sends mail
         * @description Needs the role of viewer.
         */
        get: operations["Mail_setup"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/mail": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List an auction's mail, newest first
         * @description Needs the role of viewer.
         */
        get: operations["Mail_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/mail/{mailId}/open": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Read a mail that has not been sent, to pass it on by other means
         * @description Needs the role of operator.
         */
        post: operations["Mail_open"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/mail/{mailId}/retry": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Try again to send a mail that has not been sent
         * @description Needs the role of operator.
         */
        post: operations["Mail_retry"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/follow-up": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make a draft that sells what a closed auction has left
         * @description It has the corrected samples, and invites those who did not buy. Asking again gives the same auction. Needs the role of operator.
         */
        post: operations["FollowUps_make"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/live": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * See the queue, the open offers and the last turns
         * @description Needs the role of viewer.
         */
        get: operations["Results_live"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/allocations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the finished turns, in order
         * @description Needs the role of viewer.
         */
        get: operations["Results_allocations"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/prices": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the prices posted, offer by offer
         * @description Needs the role of viewer.
         */
        get: operations["Results_prices"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download every finished turn
         * @description Needs the role of viewer.
         */
        get: operations["Results_export"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auctions/{id}/audit": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download the record of an auction that has ended
         * @description Needs the role of viewer.
         */
        get: operations["Audit_download"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/session": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Tell whose credentials these are
         * @description Needs the role of viewer.
         */
        get: operations["Session_get"];
        put?: never;
        /** Sign in with a password, and get the cookie */
        post: operations["Session_signIn"];
        /**
         * Sign out
         * @description Needs the role of viewer.
         */
        delete: operations["Session_signOut"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/session/link": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Sign in with a sign-in link, and get the cookie */
        post: operations["Session_useLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/session/password": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Set your password, and end your other sessions
         * @description Needs the role of viewer.
         */
        put: operations["Session_setPassword"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/accounts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the accounts
         * @description Needs the role of owner.
         */
        get: operations["Accounts_list"];
        put?: never;
        /**
         * Add an account
         * @description Needs the role of owner.
         */
        post: operations["Accounts_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/accounts/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Remove an account, and end its sessions
         * @description Needs the role of owner.
         */
        delete: operations["Accounts_remove"];
        options?: never;
        head?: never;
        /**
         * Change an account's role
         * @description Needs the role of owner.
         */
        patch: operations["Accounts_setRole"];
        trace?: never;
    };
    "/api/v1/accounts/{id}/sign-in-links": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make a sign-in link, for a newcomer or a forgotten password
         * @description Needs the role of owner.
         */
        post: operations["Accounts_signInLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tokens": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the API tokens
         * @description Needs the role of owner.
         */
        get: operations["Tokens_list"];
        put?: never;
        /**
         * Make an API token
         * @description Needs the role of owner.
         */
        post: operations["Tokens_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tokens/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Revoke an API token
         * @description Needs the role of owner.
         */
        delete: operations["Tokens_revoke"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        HealthDto: {
            /** @enum {string} */
            status: "ok";
        };
        WebhookDto: {
            id: string;
            url: string;
            events: ("sale.created" | "order.paid" | "order.voided" | "stock.changed" | "bidder.readmitted" | "auction.opened" | "auction.rescheduled" | "auction.closed" | "auction.cancelled")[];
            /** Format: date-time */
            createdAt: string;
            /**
             * Format: date-time
             * @description When it answered 410 Gone. It gets nothing more until a test or a resend.
             */
            disabledAt: string | null;
        };
        WebhookListDto: {
            data: components["schemas"]["WebhookDto"][];
        };
        CreateWebhookDto: {
            /** @example https://billing.example/sibyl */
            url: string;
            /** @description All of them unless given. */
            events?: ("sale.created" | "order.paid" | "order.voided" | "stock.changed" | "bidder.readmitted" | "auction.opened" | "auction.rescheduled" | "auction.closed" | "auction.cancelled")[];
        };
        NewWebhookDto: {
            id: string;
            url: string;
            events: ("sale.created" | "order.paid" | "order.voided" | "stock.changed" | "bidder.readmitted" | "auction.opened" | "auction.rescheduled" | "auction.closed" | "auction.cancelled")[];
            /** Format: date-time */
            createdAt: string;
            /**
             * Format: date-time
             * @description When it answered 410 Gone. It gets nothing more until a test or a resend.
             */
            disabledAt: string | null;
            /** @description Signs every delivery. It is shown only here. */
            secret: string;
        };
        DeliveryDto: {
            /** @description Sent as `webhook-id`, the same on every attempt. */
            id: string;
            /** @enum {string} */
            type: "sale.created" | "order.paid" | "order.voided" | "stock.changed" | "bidder.readmitted" | "auction.opened" | "auction.rescheduled" | "auction.closed" | "auction.cancelled" | "webhook.test";
            /** @description The JSON text that is sent. */
            body: string;
            /** @enum {string} */
            status: "pending" | "delivered" | "failed";
            attempts: number;
            /** Format: date-time */
            lastAttemptAt: string | null;
            /** @example HTTP 503 */
            lastResult: string | null;
            /** Format: date-time */
            createdAt: string;
        };
        DeliveryPageDto: {
            /** @description Newest first. */
            data: components["schemas"]["DeliveryDto"][];
            nextCursor: string | null;
        };
        SampleSetSummaryDto: {
            version: number;
            /** @description Where the samples came from. */
            source: string;
            /** @description The number of valuations. */
            count: number;
            /** @description Whether any amount is random. */
            random: boolean;
            /** Format: date-time */
            createdAt: string;
            id: string;
            name: string;
        };
        SampleSetListDto: {
            data: components["schemas"]["SampleSetSummaryDto"][];
        };
        CreateSampleSetDto: {
            name: string;
            /** @description Valuations as in a market file. Their amounts may be random. */
            samples: {
                [key: string]: unknown;
            }[];
        };
        HistogramDto: {
            items: string[];
            /** @description The share of bidders who bid on the bundle, or value each of its items. */
            interested: number;
            /** @description Among those who are interested. */
            median: number;
            from: number;
            binWidth: number;
            /** @description Shares of all bidders. */
            bins: number[];
            /** @description Whether the last bin also holds higher values. */
            openEnded: boolean;
        };
        SurveyDto: {
            /** @description The number of valuations. */
            count: number;
            /** @description Whether any amount is random. */
            random: boolean;
            /** @description The fewest that a market needs for these samples. */
            decimals: number;
            items: string[];
            bundleCount: number;
            /** @description For the bundles named most often. */
            histograms: components["schemas"]["HistogramDto"][];
        };
        SampleSetVersionDto: {
            version: number;
            /** @description Where the samples came from. */
            source: string;
            /** @description The number of valuations. */
            count: number;
            /** @description Whether any amount is random. */
            random: boolean;
            /** Format: date-time */
            createdAt: string;
        };
        MarketNameDto: {
            id: string;
            name: string;
        };
        SampleSetDto: {
            version: number;
            /** @description Where the samples came from. */
            source: string;
            /** @description The number of valuations. */
            count: number;
            /** @description Whether any amount is random. */
            random: boolean;
            /** Format: date-time */
            createdAt: string;
            id: string;
            name: string;
            survey: components["schemas"]["SurveyDto"];
            /** @description Newest first. */
            versions: components["schemas"]["SampleSetVersionDto"][];
            /** @description The saved markets that use it. */
            markets: components["schemas"]["MarketNameDto"][];
        };
        ColumnRolesDto: {
            bidder?: string;
            items?: string;
            value?: string;
            weight?: string;
            sold?: string;
            available?: string;
            quantity?: string;
            order?: string;
            status?: string;
            surname?: string;
            budget?: string;
        };
        PreviewRowDto: {
            row: number;
            cells: string[];
        };
        PreviewTableDto: {
            /** @description Empty unless the file is a table. */
            header: string[];
            rows: components["schemas"]["PreviewRowDto"][];
        };
        RowProblemDto: {
            row: number;
            reason: string;
            /**
             * @description What would settle it.
             * @enum {string}
             */
            fix?: "decimalMark" | "round";
        };
        FileAnswerDto: {
            /** @description A header name. Empty says that there is no such column. */
            bidderColumn?: string;
            /** @description A header name. Empty says that there is no such column. */
            itemsColumn?: string;
            /** @description A header name. Empty says that there is no such column. */
            valueColumn?: string;
            /** @description A header name. Empty says that there is no such column. */
            weightColumn?: string;
            /** @description A header name. Empty says that there is no such column. */
            quantityColumn?: string;
            /** @description A header name. Empty says that there is no such column. */
            orderColumn?: string;
            /** @description A header name. Empty says that there is no such column. */
            statusColumn?: string;
            /** @description A header name. Empty says that there is no such column. */
            surnameColumn?: string;
            /** @description A header name. Empty says that there is no such column. */
            budgetColumn?: string;
            /** @description A header name reads a price list. Empty reads bids. */
            soldColumn?: string;
            /** @description A header name. Empty says that there is no such column. */
            availableColumn?: string;
            /** @description For a price list: how many people looked. */
            visitors?: number;
            /** @description For a price list: how widely values vary. 0.5 unless given. */
            spread?: number;
            /** @description Makes a sample set for each value in this column. */
            segmentColumn?: string;
            /** @description Columns that are not read. */
            ignoreColumns?: string[];
            /** @description Columns that are items, whatever they look like. */
            itemColumns?: string[];
            /** @description Rows to leave out. */
            ignoreRows?: number[];
            /** @description Rows that only look like totals. */
            keepRows?: number[];
            /** @description Keeps only the rows that match each `COLUMN=VALUE`. */
            where?: string[];
            /**
             * @description What the row below the header is.
             * @enum {string}
             */
            secondRow?: "header" | "data";
            /**
             * @description What an amount pays for.
             * @enum {string}
             */
            amountPer?: "unit" | "row" | "order";
            /**
             * @description Reads orders as bids, or as a price list.
             * @enum {string}
             */
            orders?: "bids" | "prices";
            /**
             * @description Splits or keeps the names that may be bundles, or keeps every name whole.
             * @enum {string}
             */
            joinedNames?: "split" | "keep" | "whole";
            /**
             * @description Whether letter case tells bidders apart.
             * @enum {string}
             */
            bidderCase?: "ignore" | "match";
            /**
             * @description Whose a row with no bidder is.
             * @enum {string}
             */
            blankBidder?: "own" | "above";
            /**
             * @description For a workbook's hidden rows and columns.
             * @enum {string}
             */
            hidden?: "read" | "skip";
            /**
             * @description Reads a row a bidder, a column an item.
             * @enum {string}
             */
            as?: "additive" | "unitDemand";
            sheet?: string;
            /** @example windows-1252 */
            encoding?: string;
            /**
             * @description Settles amounts such as `1,200`.
             * @enum {string}
             */
            decimalMark?: "point" | "comma";
            /** @description Rounds amounts to so many decimals. */
            roundTo?: number;
        };
        FileChoiceDto: {
            label: string;
            /** @description Add these to the query to make this choice. Lists add up. */
            query: components["schemas"]["FileAnswerDto"];
            /** @description Whether the file was read so. */
            assumed: boolean;
        };
        FileQuestionDto: {
            /** @description What is in doubt, and what was done meanwhile. */
            text: string;
            columns: string[];
            rows: number[];
            choices: components["schemas"]["FileChoiceDto"][];
        };
        SegmentSizeDto: {
            id: string;
            count: number;
        };
        SoldLineDto: {
            items: string[];
            price: number;
            sold: number;
            /** @description Those sold included. */
            available?: number;
            soldOut?: boolean;
        };
        LastSaleDto: {
            lines: components["schemas"]["SoldLineDto"][];
            visitors: number;
            /** @description Whether `visitors` is a guess, for want of a head count. */
            visitorsAssumed: boolean;
            spread: number;
            /** @description Where the file shows it. */
            currency?: string;
        };
        UploadPreviewDto: {
            /** @enum {string|null} */
            layout: "long" | "wide" | "indicator" | "cats" | "sats" | "valuations" | "price-list" | null;
            columns: components["schemas"]["ColumnRolesDto"];
            preview: components["schemas"]["PreviewTableDto"];
            sheets: string[];
            guessedEncoding: string | null;
            /** @description The first 1,000 of `problemCount`. */
            problems: components["schemas"]["RowProblemDto"][];
            problemCount: number;
            /** @description Why the file gives no samples. */
            error: string | null;
            /** @description The text of each question is among them. */
            warnings: string[];
            /** @description Guesses that the file does not support. */
            questions: components["schemas"]["FileQuestionDto"][];
            segments: components["schemas"]["SegmentSizeDto"][];
            /** @description Without the bad rows. */
            survey: components["schemas"]["SurveyDto"] | null;
            /** @description Only for a price list. */
            lastSale?: components["schemas"]["LastSaleDto"];
        };
        UploadedDto: {
            data: components["schemas"]["SampleSetSummaryDto"][];
            /** @description The text of each question is among them. */
            warnings: string[];
            /** @description Guesses that the file does not support. */
            questions: components["schemas"]["FileQuestionDto"][];
        };
        FromAuctionDto: {
            auctionId: string;
            /** @description With several segments, each segment's id is added to it. */
            name: string;
        };
        EditSampleSetDto: {
            name?: string;
            /** @description Valuations as in a market file. Their amounts may be random. */
            samples?: {
                [key: string]: unknown;
            }[];
        };
        MarketSummaryDto: {
            id: string;
            name: string;
            /** @description The kind of its policy. */
            policy: string;
            itemCount: number;
            expectedBidders: number;
            /** Format: date-time */
            updatedAt: string;
        };
        MarketListDto: {
            data: components["schemas"]["MarketSummaryDto"][];
        };
        CreateMarketDto: {
            /** @description As in a market file. Inline samples become sample sets, which it then names. */
            spec?: {
                [key: string]: unknown;
            };
            /** @description The id of an example to start from, in place of `spec`. */
            example?: string;
        };
        MarketDto: {
            id: string;
            name: string;
            /** @description The kind of its policy. */
            policy: string;
            itemCount: number;
            expectedBidders: number;
            /** Format: date-time */
            updatedAt: string;
            /** @description Ready to be the `market` of a new auction. */
            spec: {
                [key: string]: unknown;
            };
        };
        SaveMarketDto: {
            /** @description As in a market file. Inline samples become sample sets, which it then names. */
            spec: {
                [key: string]: unknown;
            };
        };
        ReserveDto: {
            id: string;
            reserve: number;
        };
        SuggestionsDto: {
            /** @description About half of each item's typical bid. */
            reserves: components["schemas"]["ReserveDto"][];
            /** @description For `pricing.step`. */
            step: number;
        };
        MarketWarningsDto: {
            warnings: string[];
        };
        OpeningOptionDto: {
            items: string[];
            /** @example 62.50 */
            price: string;
            /** @description The chance that the bidder takes it. */
            odds: number;
        };
        OpeningMenuDto: {
            segment: string;
            /** @description The policy that ran, which `auto` chooses. */
            policy: string;
            currency: string | null;
            decimals: number;
            options: components["schemas"]["OpeningOptionDto"][];
            /** @description Whether bundles that are not listed have a price. */
            quotes: boolean;
            warnings: string[];
        };
        PolicyDto: {
            kind: string;
            title: string;
            summary: string;
            /** @enum {string} */
            group: "seller" | "guarantee";
            /** @description A JSON Schema of the keys beside `kind`. */
            options: {
                [key: string]: unknown;
            };
        };
        PolicyListDto: {
            data: components["schemas"]["PolicyDto"][];
        };
        ExampleDto: {
            id: string;
            name: string;
            summary: string;
        };
        ExampleListDto: {
            data: components["schemas"]["ExampleDto"][];
        };
        RehearsalSummaryDto: {
            id: string;
            marketId: string;
            /** @enum {string} */
            status: "queued" | "running" | "done" | "failed" | "cancelled";
            /** @description From 0 to 1. */
            progress: number;
            policies: {
                [key: string]: unknown;
            }[];
            runs: number;
            holdout: number | null;
            whatIf: boolean;
            /** @enum {string|null} */
            format: "queue" | "draw" | "walk-in" | null;
            thinkTime: number | null;
            crowdSpread: number | null;
            /** @description Why it failed. */
            error: string | null;
            /** Format: date-time */
            createdAt: string;
        };
        RehearsalListDto: {
            /** @description The latest 100, newest first. */
            data: components["schemas"]["RehearsalSummaryDto"][];
        };
        CreateRehearsalDto: {
            marketId: string;
            /** @description Each as in a market file. The market's own unless given. */
            policies?: {
                [key: string]: unknown;
            }[];
            /** @description 200 unless given. */
            runs?: number;
            /** @description The share of stored samples that play the bidders, unseen by the prices. */
            holdout?: number;
            /** @description Also tries values and crowds from half to twice the guess. */
            whatIf?: boolean;
            /**
             * @description Also plays this format over a selling period, beside the others.
             * @enum {string}
             */
            format?: "queue" | "draw" | "walk-in";
            /** @description The share of that period for which a bidder holds an offer. 0.02 unless given. */
            thinkTime?: number;
            /** @description How far the number who come strays from that expected, either way, as a share. 0.5 unless given. */
            crowdSpread?: number;
        };
        RehearsalDto: {
            id: string;
            marketId: string;
            /** @enum {string} */
            status: "queued" | "running" | "done" | "failed" | "cancelled";
            /** @description From 0 to 1. */
            progress: number;
            policies: {
                [key: string]: unknown;
            }[];
            runs: number;
            holdout: number | null;
            whatIf: boolean;
            /** @enum {string|null} */
            format: "queue" | "draw" | "walk-in" | null;
            thinkTime: number | null;
            crowdSpread: number | null;
            /** @description Why it failed. */
            error: string | null;
            /** Format: date-time */
            createdAt: string;
            /** @description Whether the market or its samples have changed since. */
            outdated: boolean;
            /** @description Once done, one for each policy, as `sibyl simulate --json` prints it. */
            reports: {
                [key: string]: unknown;
            }[] | null;
        };
        ClassLinkDto: {
            token: string;
            /** @description It is given only once. */
            url: string;
        };
        LocalTimeDto: {
            /**
             * @description As a clock in the time zone reads.
             * @example 2030-03-14T09:30
             */
            local: string;
            /**
             * @description Needed when daylight saving makes the time happen twice.
             * @enum {string}
             */
            occurrence?: "earlier" | "later";
        };
        ScheduleDto: {
            /** @example Europe/Paris */
            timeZone: string;
            opens?: components["schemas"]["LocalTimeDto"];
            closes?: components["schemas"]["LocalTimeDto"];
        };
        QuestionDto: {
            /** @example Billing address */
            label: string;
            /** @default false */
            required?: boolean;
        };
        CheckoutDto: {
            questions?: components["schemas"]["QuestionDto"][];
            /** @description A buyer must agree to them. For longer terms, give their address here. */
            terms?: string | null;
        };
        HowToPayDto: {
            instructions?: string | null;
            /**
             * @description `{amount}`, `{currency}` and `{reference}` are filled in, here and in the instructions.
             * @example https://pay.example/?amount={amount}&for={reference}
             */
            link?: string | null;
        };
        LearntRangeDto: {
            likely: number;
            /** @description With `high`, holds the true figure about nine times in ten. */
            low: number;
            high: number;
        };
        LearntLevelDto: {
            likely: number;
            /** @description With `high`, holds the true figure about nine times in ten. */
            low: number;
            high: number;
            id: string;
        };
        LearntCrowdDto: {
            likely: number;
            /** @description With `high`, holds the true figure about nine times in ten. */
            low: number;
            high: number;
            /** @description The market's own count. */
            expected: number;
        };
        LearntDto: {
            /** @description The choices that this rests on. */
            answers: number;
            /** @description A factor on the samples: 0.75 is a quarter less. */
            values: components["schemas"]["LearntRangeDto"];
            items: components["schemas"]["LearntLevelDto"][];
            segments: components["schemas"]["LearntLevelDto"][];
            /** @description Bidders in all, in a running sale with a closing time. */
            bidders?: components["schemas"]["LearntCrowdDto"];
        };
        AuctionItemDto: {
            id: string;
            name: string;
            /** @description Sold or not, with what the seller has added or withdrawn. */
            stock: number;
            openingStock: number;
            remaining: number;
            reserve: string;
        };
        AuctionSegmentDto: {
            id: string;
            /** @description Bidders that the market expects. */
            count: number;
            /** @description Invitations and places on join links that await an offer. */
            seats: number;
            waiting: number;
            served: number;
        };
        AuctionDto: {
            id: string;
            name: string;
            /** @enum {string} */
            status: "draft" | "open" | "paused" | "closed" | "cancelled";
            /** @description Why it was paused or closed. */
            reason: string | null;
            /** @enum {string} */
            format: "queue" | "draw" | "walk-in";
            practice: boolean;
            assignValues: boolean;
            /** @description From 1. An auction with assigned values can be run again. */
            round: number;
            currency: string | null;
            decimals: number;
            /** @description Of the orders that are not void. */
            revenue: string;
            /** @description Finished turns. */
            turns: number;
            /** @description Orders that are not void. */
            sales: number;
            waiting: number;
            unitsInStock: number;
            unitsSold: number;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            opensAt: string | null;
            /** Format: date-time */
            closesAt: string | null;
            /** Format: date-time */
            openedAt: string | null;
            /** Format: date-time */
            endedAt: string | null;
            turnSeconds: number;
            /** @enum {string} */
            order: "first-come" | "fixed" | "random";
            keepsLodgedValues: boolean;
            schedule: components["schemas"]["ScheduleDto"] | null;
            staysOpen: boolean;
            payWithinSeconds: number | null;
            offlineGraceSeconds: number | null;
            checkout: components["schemas"]["CheckoutDto"] | null;
            howToPay: components["schemas"]["HowToPayDto"] | null;
            /** @description The auction whose unsold stock this one sells. */
            followsId: string | null;
            /** @description The auction that sells what this one left. */
            followUpId: string | null;
            /** @description In a later round, the auction of the first. */
            firstRoundId: string | null;
            policy: string;
            /** @description The version of the engine that prices it, through any upgrade. */
            engine: string;
            parallelTurns: number;
            commitment: string | null;
            warnings: string[];
            /** @description Null unless the market learns. */
            learnt: components["schemas"]["LearntDto"] | null;
            items: components["schemas"]["AuctionItemDto"][];
            segments: components["schemas"]["AuctionSegmentDto"][];
        };
        WelfareDto: {
            /** @description What the goods are worth to their buyers, less the reserves. */
            reached: string;
            /** @description Of the best allocation found, with all values known. */
            prophet: string;
            /** @description No allocation does better. If it is `prophet`, that is exact. */
            prophetBound: string;
            /** @description Of the policy, run directly on the true values. */
            policy: string;
            /** @description Of the best fixed prices for the market's samples. */
            priceList: string;
        };
        ComparedRevenueDto: {
            reached: string;
            priceList: string;
        };
        FittedListDto: {
            /**
             * @description The policy's own.
             * @enum {string}
             */
            goal: "welfare" | "revenue";
            /** @description For a unit of each item, in the market's order. */
            prices: string[];
        };
        ValuedBundleDto: {
            items: string[];
            /** @description To this bidder. */
            value: string;
            price: string;
            /** @description The value less the price. */
            gain: string;
        };
        GivenBundleDto: {
            items: string[];
            /** @description To this bidder. */
            value: string;
        };
        ComparedBidderDto: {
            bidderId: string;
            name: string | null;
            segment: string;
            bought: components["schemas"]["ValuedBundleDto"];
            /** @description What would have gained them most in their turn. Null if they had no turn. */
            best: components["schemas"]["ValuedBundleDto"] | null;
            /** @description What the best allocation gives them. */
            prophet: components["schemas"]["GivenBundleDto"];
        };
        ComparisonDto: {
            welfare: components["schemas"]["WelfareDto"];
            revenue: components["schemas"]["ComparedRevenueDto"];
            priceList: components["schemas"]["FittedListDto"];
            /** @description In the order of their turns. */
            bidders: components["schemas"]["ComparedBidderDto"][];
        };
        RoundDto: {
            auctionId: string;
            round: number;
            /** @enum {string} */
            status: "draft" | "open" | "paused" | "closed" | "cancelled";
            /** @description Null unless it has closed. */
            welfare: components["schemas"]["WelfareDto"] | null;
        };
        ScoreDto: {
            rounds: number;
            gain: string;
            /** @description Had they made the best choice in every turn. */
            bestGain: string;
            /** @description Their bidder's id in their first round. */
            playerId: string;
            name: string | null;
        };
        RoundsDto: {
            rounds: components["schemas"]["RoundDto"][];
            /** @description Of the closed rounds together. */
            welfare: components["schemas"]["WelfareDto"];
            /** @description The highest gain first. */
            scores: components["schemas"]["ScoreDto"][];
        };
        JoinTokenDto: {
            /** @description What follows the # in the join link. */
            token: string;
        };
        PricePathDto: {
            item: string;
            byTurn: (string | null)[];
        };
        OwnTurnDto: {
            turn: number | null;
            bought: components["schemas"]["ValuedBundleDto"];
            /** @description What would have gained them most in their turn. Null if they had no turn. */
            best: components["schemas"]["ValuedBundleDto"] | null;
        };
        OwnTotalDto: {
            rounds: number;
            gain: string;
            /** @description Had they made the best choice in every turn. */
            bestGain: string;
            welfare: components["schemas"]["WelfareDto"];
        };
        DebriefDto: {
            auctionId: string;
            round: number;
            welfare: components["schemas"]["WelfareDto"];
            bidders: number;
            /** @description How many of them did not get their best choice. */
            slips: number;
            /** @description Of the items that sold most. */
            prices: components["schemas"]["PricePathDto"][];
            /** @description Null if they did not take part. */
            own: components["schemas"]["OwnTurnDto"] | null;
            /** @description Of this round and those before it. */
            total: components["schemas"]["OwnTotalDto"];
        };
        AuctionSummaryDto: {
            id: string;
            name: string;
            /** @enum {string} */
            status: "draft" | "open" | "paused" | "closed" | "cancelled";
            /** @description Why it was paused or closed. */
            reason: string | null;
            /** @enum {string} */
            format: "queue" | "draw" | "walk-in";
            practice: boolean;
            assignValues: boolean;
            /** @description From 1. An auction with assigned values can be run again. */
            round: number;
            currency: string | null;
            decimals: number;
            /** @description Of the orders that are not void. */
            revenue: string;
            /** @description Finished turns. */
            turns: number;
            /** @description Orders that are not void. */
            sales: number;
            waiting: number;
            unitsInStock: number;
            unitsSold: number;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            opensAt: string | null;
            /** Format: date-time */
            closesAt: string | null;
            /** Format: date-time */
            openedAt: string | null;
            /** Format: date-time */
            endedAt: string | null;
        };
        AuctionPageDto: {
            /** @description Null on the last page. */
            nextCursor: string | null;
            data: components["schemas"]["AuctionSummaryDto"][];
        };
        CreateAuctionDto: {
            /** @description As in a market file, with samples inline or named by `sampleSet`. */
            market: {
                [key: string]: unknown;
            };
            /** @description The saved market that `market` is taken from. Its last storefront is carried over, also under another name. */
            savedMarketId?: string;
            /**
             * @description `queue` unless given.
             * @enum {string}
             */
            format?: "queue" | "draw" | "walk-in";
            /** @description 60 unless given. */
            turnSeconds?: number;
            /**
             * @description For a `queue`: `fixed` if the market has an order, and otherwise `first-come` unless given.
             * @enum {string}
             */
            order?: "first-come" | "fixed" | "random";
            /** @description A practice auction may have simulated bidders. */
            practice?: boolean;
            /** @description In a practice auction: deal each bidder private values from their segment's. */
            assignValues?: boolean;
            /** @description Tell bidders that auto-buy values are kept as samples. */
            keepsLodgedValues?: boolean;
            schedule?: components["schemas"]["ScheduleDto"] | null;
            /** @description Stay open when all is sold, or all have had a turn. */
            staysOpen?: boolean;
            /** @description An order that is unpaid after this long is void, and its units return to stock. */
            payWithinSeconds?: number | null;
            /** @description Skip a bidder who is offline for this long in their turn. Not in a `walk-in`. */
            offlineGraceSeconds?: number | null;
            checkout?: components["schemas"]["CheckoutDto"] | null;
            howToPay?: components["schemas"]["HowToPayDto"] | null;
        };
        EditAuctionDto: {
            /** @description As in a market file, with samples inline or named by `sampleSet`. */
            market?: {
                [key: string]: unknown;
            };
            /**
             * @description `queue` unless given.
             * @enum {string}
             */
            format?: "queue" | "draw" | "walk-in";
            /** @description 60 unless given. */
            turnSeconds?: number;
            /**
             * @description For a `queue`: `fixed` if the market has an order, and otherwise `first-come` unless given.
             * @enum {string}
             */
            order?: "first-come" | "fixed" | "random";
            /** @description A practice auction may have simulated bidders. */
            practice?: boolean;
            /** @description In a practice auction: deal each bidder private values from their segment's. */
            assignValues?: boolean;
            /** @description Tell bidders that auto-buy values are kept as samples. */
            keepsLodgedValues?: boolean;
            schedule?: components["schemas"]["ScheduleDto"] | null;
            /** @description Stay open when all is sold, or all have had a turn. */
            staysOpen?: boolean;
            /** @description An order that is unpaid after this long is void, and its units return to stock. */
            payWithinSeconds?: number | null;
            /** @description Skip a bidder who is offline for this long in their turn. Not in a `walk-in`. */
            offlineGraceSeconds?: number | null;
            checkout?: components["schemas"]["CheckoutDto"] | null;
            howToPay?: components["schemas"]["HowToPayDto"] | null;
        };
        SkipDto: {
            /** @description Absent: the oldest open offer, or the place in a fixed order that is waited for. */
            offerId?: string;
        };
        StockChangeDto: {
            item: string;
            /** @description Units to add or, if negative, to withdraw. */
            change: number;
        };
        ShownAuctionDto: {
            id: string;
            name: string;
        };
        PictureDto: {
            id: string;
            /** @description A path on this server. */
            small: string;
            large: string;
        };
        SellerDto: {
            name: string | null;
            logo: components["schemas"]["PictureDto"] | null;
            colour: string | null;
            /** @description Markdown. */
            introduction: string | null;
            /** @description Markdown. */
            contact: string | null;
        };
        ShownItemDto: {
            id: string;
            name: string;
            /** @description Markdown. */
            description: string | null;
            group: string | null;
            picture: components["schemas"]["PictureDto"] | null;
            /** @description The units that are still for sale. */
            left: number;
        };
        StorefrontDto: {
            auction: components["schemas"]["ShownAuctionDto"];
            seller: components["schemas"]["SellerDto"];
            items: components["schemas"]["ShownItemDto"][];
        };
        EditSellerDto: {
            name?: string | null;
            /** @description The `id` of an uploaded picture. */
            logo?: string | null;
            /** @example #0b7285 */
            colour?: string | null;
            /** @description Markdown. */
            introduction?: string | null;
            /** @description Markdown. */
            contact?: string | null;
        };
        EditShownItemDto: {
            id: string;
            /** @description Markdown. */
            description?: string | null;
            group?: string | null;
            /** @description The `id` of an uploaded picture. */
            picture?: string | null;
        };
        EditStorefrontDto: {
            seller?: components["schemas"]["EditSellerDto"];
            items?: components["schemas"]["EditShownItemDto"][];
        };
        VisitorTokenDto: {
            /** @description What follows the # in an invitation or a join link. */
            token: string;
        };
        SimulateBiddersDto: {
            /** @description Absent: enough to bring each segment up to its expected count. */
            count?: number;
            /** @description The mean time to choose, 1 unless given. None takes more than half a turn. */
            thinkSeconds?: number;
        };
        SimulatedBiddersDto: {
            count: number;
        };
        InvitationDto: {
            bidderId: string;
            segment: string;
            name: string | null;
            email: string | null;
            /** @enum {string} */
            status: "invited" | "queued" | "offered" | "done";
            online: boolean;
            /** @description Their turn ran out or was skipped, or their order is void. */
            mayHaveAnotherTurn: boolean;
            revoked: boolean;
            /** Format: date-time */
            createdAt: string;
        };
        InvitationPageDto: {
            /** @description Null on the last page. */
            nextCursor: string | null;
            data: components["schemas"]["InvitationDto"][];
            total: number;
        };
        PersonDto: {
            name?: string | null;
            /** @description Kept in lower case. */
            email?: string | null;
        };
        InviteDto: {
            segment: string;
            /** @description 1 unless given. */
            count?: number;
            /** @description One invitation a name, in place of `count`. */
            names?: string[];
            /** @description One invitation a person, in place of `names`. An address that is invited already keeps its invitation, and gets a further link to it. */
            people?: components["schemas"]["PersonDto"][];
            /** @description Mail their link to each of `people` who has an address. */
            send?: boolean;
        };
        IssuedInvitationDto: {
            bidderId: string;
            segment: string;
            name: string | null;
            email: string | null;
            /** @description False for someone who was invited already. */
            isNew: boolean;
            /** @description Shown only now: the server keeps its hash. */
            token: string;
            url: string;
        };
        IssuedInvitationsDto: {
            data: components["schemas"]["IssuedInvitationDto"][];
        };
        MailedDto: {
            /** @description How many mails were queued. */
            mailed: number;
        };
        JoinLinkDto: {
            id: string;
            segment: string;
            cap: number;
            used: number;
            asksWho: boolean;
            revoked: boolean;
            /** Format: date-time */
            createdAt: string;
        };
        JoinLinksDto: {
            data: components["schemas"]["JoinLinkDto"][];
        };
        CreateJoinLinkDto: {
            segment: string;
            /** @description How many bidders may use it. */
            cap: number;
            /** @description Require a name and an address. Where mail is set up, the address is confirmed. */
            asksWho?: boolean;
        };
        IssuedJoinLinkDto: {
            id: string;
            segment: string;
            cap: number;
            used: number;
            asksWho: boolean;
            revoked: boolean;
            /** Format: date-time */
            createdAt: string;
            /** @description Shown only now: the server keeps its hash. */
            token: string;
            url: string;
        };
        JoinLinkPreviewDto: {
            auctionId: string;
            name: string;
            /** @enum {string} */
            status: "draft" | "open" | "paused" | "closed" | "cancelled";
            placesLeft: number;
            asksWho: boolean;
            confirmsByMail: boolean;
            /** @description False once the sale has ended, or its draw has been made. */
            isJoinable: boolean;
        };
        RedeemJoinLinkDto: {
            /** @description What follows the # in the join link. */
            token: string;
            /** @description Shown to the seller. */
            name?: string;
            /** @description An address has one place in an auction. */
            email?: string;
            /** @description A random secret. With no `email`, a repeat with the same key gets the same invitation. */
            retryKey?: string;
        };
        RedeemedJoinLinkDto: {
            token: string;
            url: string;
        };
        AwaitingMailDto: {
            /** @description A link goes to this address. Opening it takes the place. */
            mailedTo: string;
        };
        AddressDto: {
            email: string;
        };
        ListedPersonDto: {
            name: string | null;
            /** @description In lower case. */
            email: string | null;
        };
        ListProblemDto: {
            /** @example row 7, column B */
            place: string;
            reason: string;
        };
        PeopleListDto: {
            /** @description Each has a name, an address or both. */
            people: components["schemas"]["ListedPersonDto"][];
            /** @description What was left out, and why. */
            problems: components["schemas"]["ListProblemDto"][];
            warnings: string[];
        };
        OrderDto: {
            /** @description Short enough for the buyer to quote. */
            reference: string;
            /** @enum {string} */
            payment: "due" | "paid" | "void";
            /** Format: date-time */
            dueAt: string | null;
            /**
             * Format: date-time
             * @description When it was paid or voided.
             */
            settledAt: string | null;
            /** @description Why the seller voided it. */
            reason: string | null;
            /** @description The buyer's, by each question's label. */
            answers: {
                [key: string]: string;
            };
            offerId: string;
            bidderId: string;
            bidderName: string | null;
            bidderEmail: string | null;
            items: string[];
            price: string;
            /** Format: date-time */
            at: string;
        };
        OrderTotalDto: {
            count: number;
            amount: string;
        };
        OrderTotalsDto: {
            due: components["schemas"]["OrderTotalDto"];
            paid: components["schemas"]["OrderTotalDto"];
            void: components["schemas"]["OrderTotalDto"];
        };
        OrderPageDto: {
            /** @description Null on the last page. */
            nextCursor: string | null;
            data: components["schemas"]["OrderDto"][];
            /** @description Of the whole auction, whatever is searched for. */
            totals: components["schemas"]["OrderTotalsDto"];
        };
        MarkPaidDto: {
            references: string[];
        };
        OrdersDto: {
            data: components["schemas"]["OrderDto"][];
        };
        VoidDto: {
            /** @description The buyer is told this. It is not in the audit file. */
            reason?: string;
        };
        MailSetupDto: {
            /** @description False with no SMTP server, when mail goes to the outbox. */
            sends: boolean;
            from: string | null;
        };
        MailDto: {
            id: string;
            /** @enum {string} */
            kind: "confirm-address" | "invitation" | "lost-link" | "now-open" | "turn-near" | "your-turn" | "another-turn" | "receipt" | "payment-reminder" | "payment-overdue" | "order-cancelled" | "back-in-stock";
            /**
             * @description `outbox`: no SMTP server is set. `dropped`: it was out of date before it went.
             * @enum {string}
             */
            status: "queued" | "sent" | "outbox" | "failed" | "dropped";
            bidderId: string | null;
            bidderName: string | null;
            address: string | null;
            /** @description Null until the first attempt. */
            subject: string | null;
            /**
             * Format: date-time
             * @description When it was, or will be, first tried.
             */
            sendAt: string;
            attempts: number;
            /** @description Why the last attempt did not send it. */
            lastResult: string | null;
        };
        MailPageDto: {
            /** @description Null on the last page. */
            nextCursor: string | null;
            /** @description Newest first. */
            data: components["schemas"]["MailDto"][];
        };
        LetterDto: {
            address: string;
            subject: string;
            /** @description It holds a new link to the bidder's invitation. */
            text: string;
        };
        QueuedBidderDto: {
            bidderId: string;
            bidderName: string | null;
            segment: string;
            number: number;
            online: boolean;
            autoBuy: boolean;
        };
        PricedBundleDto: {
            items: string[];
            price: string;
        };
        OpenOfferDto: {
            /** @description Counts from 1, in the order that offers were made. */
            number: number;
            segment: string;
            /** Format: date-time */
            at: string;
            /** @description The smallest bundles on the menu. */
            options: components["schemas"]["PricedBundleDto"][];
            /** @description Bundles on the whole menu. */
            optionCount: number;
            id: string;
            bidderId: string;
            bidderName: string | null;
            /** Format: date-time */
            expiresAt: string;
            online: boolean;
        };
        AwaitedSegmentDto: {
            segment: string;
            /** Format: date-time */
            until: string;
        };
        AllocationDto: {
            items: string[];
            price: string;
            /** @description Short enough for the buyer to quote. */
            reference?: string;
            /** @enum {string} */
            payment?: "due" | "paid" | "void";
            /** Format: date-time */
            dueAt?: string | null;
            /**
             * Format: date-time
             * @description When it was paid or voided.
             */
            settledAt?: string | null;
            /** @description Why the seller voided it. */
            reason?: string | null;
            /** @description The buyer's, by each question's label. */
            answers?: {
                [key: string]: string;
            };
            /** @description Counts from 1, in the order that turns finished. */
            turn: number;
            bidderId: string;
            bidderName: string | null;
            bidderEmail: string | null;
            segment: string;
            offerId: string;
            /** @enum {string} */
            ending: "chosen" | "auto-buy" | "expired" | "skipped";
            /** Format: date-time */
            at: string;
            entryHash: string;
        };
        LiveDto: {
            id: string;
            name: string;
            /** @enum {string} */
            status: "draft" | "open" | "paused" | "closed" | "cancelled";
            /** @description Why it was paused or closed. */
            reason: string | null;
            /** @enum {string} */
            format: "queue" | "draw" | "walk-in";
            practice: boolean;
            assignValues: boolean;
            /** @description From 1. An auction with assigned values can be run again. */
            round: number;
            currency: string | null;
            decimals: number;
            /** @description Of the orders that are not void. */
            revenue: string;
            /** @description Finished turns. */
            turns: number;
            /** @description Orders that are not void. */
            sales: number;
            waiting: number;
            unitsInStock: number;
            unitsSold: number;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            opensAt: string | null;
            /** Format: date-time */
            closesAt: string | null;
            /** Format: date-time */
            openedAt: string | null;
            /** Format: date-time */
            endedAt: string | null;
            turnSeconds: number;
            /** @enum {string} */
            order: "first-come" | "fixed" | "random";
            keepsLodgedValues: boolean;
            schedule: components["schemas"]["ScheduleDto"] | null;
            staysOpen: boolean;
            payWithinSeconds: number | null;
            offlineGraceSeconds: number | null;
            checkout: components["schemas"]["CheckoutDto"] | null;
            howToPay: components["schemas"]["HowToPayDto"] | null;
            /** @description The auction whose unsold stock this one sells. */
            followsId: string | null;
            /** @description The auction that sells what this one left. */
            followUpId: string | null;
            /** @description In a later round, the auction of the first. */
            firstRoundId: string | null;
            policy: string;
            /** @description The version of the engine that prices it, through any upgrade. */
            engine: string;
            parallelTurns: number;
            commitment: string | null;
            warnings: string[];
            /** @description Null unless the market learns. */
            learnt: components["schemas"]["LearntDto"] | null;
            items: components["schemas"]["AuctionItemDto"][];
            segments: components["schemas"]["AuctionSegmentDto"][];
            /** @description Grows with every change. */
            seq: number;
            /** Format: date-time */
            serverTime: string;
            meanTurnSeconds: number | null;
            /** @description The head of the queue. */
            queue: components["schemas"]["QueuedBidderDto"][];
            /** @description In a `walk-in` sale, the oldest 50. */
            offers: components["schemas"]["OpenOfferDto"][];
            offerCount: number;
            /** @description In a fixed order, the absent bidder whom the queue waits for. */
            awaited: components["schemas"]["AwaitedSegmentDto"] | null;
            /** @description The last turns, newest first. */
            recent: components["schemas"]["AllocationDto"][];
        };
        AllocationPageDto: {
            /** @description Null on the last page. */
            nextCursor: string | null;
            data: components["schemas"]["AllocationDto"][];
        };
        PostedPricesDto: {
            /** @description Counts from 1, in the order that offers were made. */
            number: number;
            segment: string;
            /** Format: date-time */
            at: string;
            /** @description The smallest bundles on the menu. */
            options: components["schemas"]["PricedBundleDto"][];
            /** @description Bundles on the whole menu. */
            optionCount: number;
        };
        PostedPricesPageDto: {
            /** @description Null on the last page. */
            nextCursor: string | null;
            data: components["schemas"]["PostedPricesDto"][];
        };
        SessionDto: {
            /** @enum {string} */
            role: "viewer" | "operator" | "owner";
            id: string;
            name: string;
            /** @enum {string} */
            kind: "account" | "token";
            hasPassword: boolean;
            /** @description True after a sign-in link, until a password has been set. */
            mayResetPassword: boolean;
        };
        SignInDto: {
            username: string;
            password: string;
        };
        UseSignInLinkDto: {
            /** @description What follows `#token=` in the link. */
            token: string;
        };
        SetPasswordDto: {
            password: string;
            /** @description Needed unless the session has `mayResetPassword`. */
            currentPassword?: string;
        };
        AccountDto: {
            /** @enum {string} */
            role: "viewer" | "operator" | "owner";
            id: string;
            username: string;
            hasPassword: boolean;
            /** Format: date-time */
            createdAt: string;
        };
        AccountListDto: {
            data: components["schemas"]["AccountDto"][];
        };
        CreateAccountDto: {
            /** @enum {string} */
            role: "viewer" | "operator" | "owner";
            /** @description Letter case does not count. It may be an email address. */
            username: string;
            /** @description Leave it out, and send the person a sign-in link instead. */
            password?: string;
        };
        RoleDto: {
            /** @enum {string} */
            role: "viewer" | "operator" | "owner";
        };
        SignInLinkDto: {
            /** @description Signs in once, and lets the person set a password. */
            url: string;
            /** Format: date-time */
            expiresAt: string;
        };
        ApiTokenDto: {
            /** @enum {string} */
            role: "viewer" | "operator" | "owner";
            /** @example Invoicing */
            name: string;
            id: string;
            createdBy: string;
            /** Format: date-time */
            createdAt: string;
            /**
             * Format: date-time
             * @description To the minute.
             */
            lastUsedAt: string | null;
        };
        ApiTokenListDto: {
            data: components["schemas"]["ApiTokenDto"][];
        };
        CreateApiTokenDto: {
            /** @enum {string} */
            role: "viewer" | "operator" | "owner";
            /** @example Invoicing */
            name: string;
        };
        NewApiTokenDto: {
            /** @enum {string} */
            role: "viewer" | "operator" | "owner";
            /** @example Invoicing */
            name: string;
            id: string;
            createdBy: string;
            /** Format: date-time */
            createdAt: string;
            /**
             * Format: date-time
             * @description To the minute.
             */
            lastUsedAt: string | null;
            /** @description Shown this once: only its hash is stored. */
            token: string;
        };
        ProblemDto: {
            /** @example urn:sibyl:error:invalid_input */
            type: string;
            title: string;
            /** @example 400 */
            status: number;
            /** @description Never changes. docs/api.md lists the codes. */
            code: string;
            /** @description For people. Its wording may change. */
            detail: string;
            /** @example segments[0].count */
            place?: string;
            /** @description The request's id in the log. */
            requestId?: string;
        };
    };
    responses: {
        /** @description A refusal or a failure, as RFC 9457 problem details. */
        Problem: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["ProblemDto"];
            };
        };
    };
    parameters: {
        /** @description A repeat with the same key, within 24 hours, gets the first reply. */
        IdempotencyKey: string;
    };
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    Health_ready: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    Health_live: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    Metrics_scrape: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Webhooks_list: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookListDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Webhooks_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreateWebhookDto"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NewWebhookDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Webhooks_remove: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    Webhooks_sendTest: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    Webhooks_log: {
        parameters: {
            query?: {
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DeliveryPageDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Webhooks_resend: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
                deliveryId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    SampleSets_list: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SampleSetListDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    SampleSets_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreateSampleSetDto"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SampleSetDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    SampleSets_preview: {
        parameters: {
            query: {
                /** @description For messages only: the server opens no path. */
                fileName: string;
                /** @description A header name. Empty says that there is no such column. */
                bidderColumn?: string;
                /** @description A header name. Empty says that there is no such column. */
                itemsColumn?: string;
                /** @description A header name. Empty says that there is no such column. */
                valueColumn?: string;
                /** @description A header name. Empty says that there is no such column. */
                weightColumn?: string;
                /** @description A header name. Empty says that there is no such column. */
                quantityColumn?: string;
                /** @description A header name. Empty says that there is no such column. */
                orderColumn?: string;
                /** @description A header name. Empty says that there is no such column. */
                statusColumn?: string;
                /** @description A header name. Empty says that there is no such column. */
                surnameColumn?: string;
                /** @description A header name. Empty says that there is no such column. */
                budgetColumn?: string;
                /** @description A header name reads a price list. Empty reads bids. */
                soldColumn?: string;
                /** @description A header name. Empty says that there is no such column. */
                availableColumn?: string;
                /** @description For a price list: how many people looked. */
                visitors?: number;
                /** @description For a price list: how widely values vary. 0.5 unless given. */
                spread?: number;
                /** @description Makes a sample set for each value in this column. */
                segmentColumn?: string;
                /** @description Columns that are not read. */
                ignoreColumns?: string[];
                /** @description Columns that are items, whatever they look like. */
                itemColumns?: string[];
                /** @description Rows to leave out. */
                ignoreRows?: number[];
                /** @description Rows that only look like totals. */
                keepRows?: number[];
                /** @description Keeps only the rows that match each `COLUMN=VALUE`. */
                where?: string[];
                /** @description What the row below the header is. */
                secondRow?: "header" | "data";
                /** @description What an amount pays for. */
                amountPer?: "unit" | "row" | "order";
                /** @description Reads orders as bids, or as a price list. */
                orders?: "bids" | "prices";
                /** @description Splits or keeps the names that may be bundles, or keeps every name whole. */
                joinedNames?: "split" | "keep" | "whole";
                /** @description Whether letter case tells bidders apart. */
                bidderCase?: "ignore" | "match";
                /** @description Whose a row with no bidder is. */
                blankBidder?: "own" | "above";
                /** @description For a workbook's hidden rows and columns. */
                hidden?: "read" | "skip";
                /** @description Reads a row a bidder, a column an item. */
                as?: "additive" | "unitDemand";
                sheet?: string;
                encoding?: string;
                /** @description Settles amounts such as `1,200`. */
                decimalMark?: "point" | "comma";
                /** @description Rounds amounts to so many decimals. */
                roundTo?: number;
            };
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/octet-stream": string;
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["UploadPreviewDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    SampleSets_upload: {
        parameters: {
            query: {
                /** @description For messages only: the server opens no path. */
                fileName: string;
                /** @description A header name. Empty says that there is no such column. */
                bidderColumn?: string;
                /** @description A header name. Empty says that there is no such column. */
                itemsColumn?: string;
                /** @description A header name. Empty says that there is no such column. */
                valueColumn?: string;
                /** @description A header name. Empty says that there is no such column. */
                weightColumn?: string;
                /** @description A header name. Empty says that there is no such column. */
                quantityColumn?: string;
                /** @description A header name. Empty says that there is no such column. */
                orderColumn?: string;
                /** @description A header name. Empty says that there is no such column. */
                statusColumn?: string;
                /** @description A header name. Empty says that there is no such column. */
                surnameColumn?: string;
                /** @description A header name. Empty says that there is no such column. */
                budgetColumn?: string;
                /** @description A header name reads a price list. Empty reads bids. */
                soldColumn?: string;
                /** @description A header name. Empty says that there is no such column. */
                availableColumn?: string;
                /** @description For a price list: how many people looked. */
                visitors?: number;
                /** @description For a price list: how widely values vary. 0.5 unless given. */
                spread?: number;
                /** @description Makes a sample set for each value in this column. */
                segmentColumn?: string;
                /** @description Columns that are not read. */
                ignoreColumns?: string[];
                /** @description Columns that are items, whatever they look like. */
                itemColumns?: string[];
                /** @description Rows to leave out. */
                ignoreRows?: number[];
                /** @description Rows that only look like totals. */
                keepRows?: number[];
                /** @description Keeps only the rows that match each `COLUMN=VALUE`. */
                where?: string[];
                /** @description What the row below the header is. */
                secondRow?: "header" | "data";
                /** @description What an amount pays for. */
                amountPer?: "unit" | "row" | "order";
                /** @description Reads orders as bids, or as a price list. */
                orders?: "bids" | "prices";
                /** @description Splits or keeps the names that may be bundles, or keeps every name whole. */
                joinedNames?: "split" | "keep" | "whole";
                /** @description Whether letter case tells bidders apart. */
                bidderCase?: "ignore" | "match";
                /** @description Whose a row with no bidder is. */
                blankBidder?: "own" | "above";
                /** @description For a workbook's hidden rows and columns. */
                hidden?: "read" | "skip";
                /** @description Reads a row a bidder, a column an item. */
                as?: "additive" | "unitDemand";
                sheet?: string;
                encoding?: string;
                /** @description Settles amounts such as `1,200`. */
                decimalMark?: "point" | "comma";
                /** @description Rounds amounts to so many decimals. */
                roundTo?: number;
                /** @description The file's name unless given. */
                name?: string;
                /** @description Adds a version to this sample set instead of making one. */
                sampleSetId?: string;
                /** @description Leaves out the rows that cannot be read. */
                skipBadRows?: boolean;
            };
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/octet-stream": string;
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["UploadedDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    SampleSets_fromAuction: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["FromAuctionDto"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SampleSetListDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    SampleSets_fromLearning: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["FromAuctionDto"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SampleSetListDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    SampleSets_get: {
        parameters: {
            query?: {
                /** @description The newest unless given. */
                version?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SampleSetDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    SampleSets_delete: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    SampleSets_edit: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["EditSampleSetDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SampleSetDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    SampleSets_samples: {
        parameters: {
            query?: {
                /** @description The newest unless given. */
                version?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        [key: string]: unknown;
                    }[];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Markets_list: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MarketListDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Markets_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreateMarketDto"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MarketDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Markets_import: {
        parameters: {
            query: {
                /** @description For messages only: the server opens no path. */
                fileName: string;
            };
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/octet-stream": string;
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MarketDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Markets_suggestions: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SaveMarketDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SuggestionsDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Markets_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MarketDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Markets_replace: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SaveMarketDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MarketDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Markets_delete: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    Markets_warnings: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MarketWarningsDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Markets_menu: {
        parameters: {
            query?: {
                /** @description The first in the order, or in the list, unless given. */
                segment?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OpeningMenuDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Markets_file: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/yaml": string;
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    MarketOptions_policies: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PolicyListDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    MarketOptions_examples: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ExampleListDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Rehearsals_list: {
        parameters: {
            query: {
                marketId: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RehearsalListDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Rehearsals_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreateRehearsalDto"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RehearsalDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Rehearsals_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RehearsalDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Rehearsals_cancel: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RehearsalDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Rounds_createClassLink: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ClassLinkDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Rounds_runAgain: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuctionDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Rounds_comparison: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ComparisonDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Rounds_rounds: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RoundsDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Rounds_debrief: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["JoinTokenDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DebriefDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Auctions_list: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                status?: "draft" | "open" | "paused" | "closed" | "cancelled";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuctionPageDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Auctions_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreateAuctionDto"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuctionDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Auctions_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuctionDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Auctions_delete: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    Auctions_edit: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["EditAuctionDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuctionDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Auctions_open: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuctionDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Auctions_pause: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuctionDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Auctions_resume: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuctionDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Auctions_close: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuctionDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Auctions_cancel: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuctionDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Auctions_skip: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SkipDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuctionDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Auctions_adjustStock: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["StockChangeDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuctionDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Storefronts_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StorefrontDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Storefronts_edit: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["EditStorefrontDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StorefrontDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Storefronts_visit: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["VisitorTokenDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StorefrontDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Pictures_upload: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/octet-stream": string;
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PictureDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Practice_simulateBidders: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SimulateBiddersDto"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SimulatedBiddersDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Invitations_list: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description Part of a name or an address, or the start of an id. */
                search?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InvitationPageDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Invitations_invite: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["InviteDto"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["IssuedInvitationsDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Invitations_mailAll: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MailedDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Invitations_mailOne: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
                bidderId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MailedDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Invitations_revoke: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                bidderId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    Invitations_amend: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                bidderId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PersonDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InvitationDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Invitations_erase: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
                bidderId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InvitationDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Invitations_readmit: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
                bidderId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InvitationDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Invitations_reissue: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
                bidderId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["IssuedInvitationDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    JoinLinks_list: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["JoinLinksDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    JoinLinks_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreateJoinLinkDto"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["IssuedJoinLinkDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    JoinLinks_reissue: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
                linkId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["IssuedJoinLinkDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    JoinLinks_revoke: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                linkId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    JoinLinks_preview: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["JoinTokenDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["JoinLinkPreviewDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    JoinLinks_redeem: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RedeemJoinLinkDto"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RedeemedJoinLinkDto"];
                };
            };
            /** @description With an `email`, where mail is set up. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AwaitingMailDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    SignUps_confirm: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["JoinTokenDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RedeemedJoinLinkDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    SignUps_lost: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AddressDto"];
            };
        };
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    PeopleLists_read: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/octet-stream": string;
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PeopleListDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Orders_list: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                payment?: "due" | "paid" | "void";
                /** @description Part of a reference, or of a buyer's name or address. */
                search?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OrderPageDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Orders_payMany: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["MarkPaidDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OrdersDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Orders_pay: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
                offerId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OrderDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Orders_void: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
                offerId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["VoidDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OrderDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Mail_setup: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MailSetupDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Mail_list: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                status?: "queued" | "sent" | "outbox" | "failed" | "dropped";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MailPageDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Mail_open: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
                mailId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LetterDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Mail_retry: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
                mailId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    FollowUps_make: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuctionDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Results_live: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LiveDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Results_allocations: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AllocationPageDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Results_prices: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PostedPricesPageDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Results_export: {
        parameters: {
            query?: {
                format?: "csv" | "json";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A row a turn, or `{auction, changes, allocations}`. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    Audit_download: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file that `sibyl verify` reads. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    Session_get: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SessionDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Session_signIn: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SignInDto"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SessionDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Session_signOut: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    Session_useLink: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UseSignInLinkDto"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SessionDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Session_setPassword: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SetPasswordDto"];
            };
        };
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    Accounts_list: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AccountListDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Accounts_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreateAccountDto"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AccountDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Accounts_remove: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    Accounts_setRole: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RoleDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AccountDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Accounts_signInLink: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SignInLinkDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Tokens_list: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ApiTokenListDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Tokens_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat with the same key, within 24 hours, gets the first reply. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreateApiTokenDto"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NewApiTokenDto"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    Tokens_revoke: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
}
