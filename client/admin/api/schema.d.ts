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
        get: operations["HealthController_ready"];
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
        get: operations["HealthController_live"];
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
        /** List the endpoints */
        get: operations["WebhooksController_list"];
        put?: never;
        /** Add an endpoint */
        post: operations["WebhooksController_create"];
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
        /** Remove an endpoint and its delivery log */
        delete: operations["WebhooksController_remove"];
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
        /** Send a test event */
        post: operations["WebhooksController_sendTest"];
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
        /** Read the delivery log */
        get: operations["WebhooksController_log"];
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
        /** Send a delivery again */
        post: operations["WebhooksController_resend"];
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
        /** List the sample sets */
        get: operations["SampleSetsController_list"];
        put?: never;
        /** Make a sample set from valuations */
        post: operations["SampleSetsController_create"];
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
        /** See how a file would be read, and store nothing */
        post: operations["SampleSetsController_preview"];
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
        /** Make sample sets, or a new version of one, from a file */
        post: operations["SampleSetsController_upload"];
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
        /** Make sample sets from the values lodged in a closed auction */
        post: operations["SampleSetsController_fromAuction"];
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
        /** Read a sample set, with its histograms and versions */
        get: operations["SampleSetsController_get"];
        put?: never;
        post?: never;
        /** Delete a sample set that no saved market uses */
        delete: operations["SampleSetsController_delete"];
        options?: never;
        head?: never;
        /** Rename a sample set, or give it a new version */
        patch: operations["SampleSetsController_edit"];
        trace?: never;
    };
    "/api/v1/sample-sets/{id}/samples": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Download the valuations of a sample set */
        get: operations["SampleSetsController_samples"];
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
        /** List the saved markets */
        get: operations["MarketsController_list"];
        put?: never;
        /** Save a market, or start one from an example */
        post: operations["MarketsController_create"];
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
        /** Save a market from a YAML or JSON file */
        post: operations["MarketsController_import"];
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
        /** Read a saved market */
        get: operations["MarketsController_get"];
        /** Replace a saved market */
        put: operations["MarketsController_replace"];
        post?: never;
        /** Delete a saved market and its rehearsals */
        delete: operations["MarketsController_delete"];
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
        /** What to know before opening a market */
        get: operations["MarketsController_warnings"];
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
        /** The menu that a segment's bidder would see if they came first */
        get: operations["MarketsController_menu"];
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
        /** Download a market file, with its samples inline */
        get: operations["MarketsController_file"];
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
        /** List the policies, with the options of each */
        get: operations["MarketOptionsController_policies"];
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
        /** List the example markets */
        get: operations["MarketOptionsController_examples"];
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
        /** List a market's rehearsals */
        get: operations["RehearsalsController_list"];
        put?: never;
        /** Rehearse a saved market in the background */
        post: operations["RehearsalsController_create"];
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
        /** Read a rehearsal's progress, and its reports once it is done */
        get: operations["RehearsalsController_get"];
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
        /** Stop a rehearsal, unless it has already ended */
        post: operations["RehearsalsController_cancel"];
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
        /** Tell whose credentials these are */
        get: operations["SessionController_get"];
        put?: never;
        /** Sign in with a password, and get the cookie */
        post: operations["SessionController_signIn"];
        /** Sign out */
        delete: operations["SessionController_signOut"];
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
        post: operations["SessionController_useLink"];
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
        /** Set your password, and end your other sessions */
        put: operations["SessionController_setPassword"];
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
        /** List the accounts */
        get: operations["AccountsController_list"];
        put?: never;
        /** Add an account */
        post: operations["AccountsController_create"];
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
        /** Remove an account, and end its sessions */
        delete: operations["AccountsController_remove"];
        options?: never;
        head?: never;
        /** Change an account's role */
        patch: operations["AccountsController_setRole"];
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
        /** Make a sign-in link, for a newcomer or a forgotten password */
        post: operations["AccountsController_signInLink"];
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
        /** List the API tokens */
        get: operations["TokensController_list"];
        put?: never;
        /** Make an API token */
        post: operations["TokensController_create"];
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
        /** Revoke an API token */
        delete: operations["TokensController_revoke"];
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
            events: ("sale.created" | "auction.opened" | "auction.closed" | "auction.cancelled")[];
            /** Format: date-time */
            createdAt: string;
        };
        WebhookListDto: {
            data: components["schemas"]["WebhookDto"][];
        };
        CreateWebhookDto: {
            /** @example https://billing.example/sibyl */
            url: string;
            /** @description All of them unless given. */
            events?: ("sale.created" | "auction.opened" | "auction.closed" | "auction.cancelled")[];
        };
        NewWebhookDto: {
            id: string;
            url: string;
            events: ("sale.created" | "auction.opened" | "auction.closed" | "auction.cancelled")[];
            /** Format: date-time */
            createdAt: string;
            /** @description Signs every delivery. It is shown only here. */
            secret: string;
        };
        DeliveryDto: {
            /** @description Sent as `webhook-id`, the same on every attempt. */
            id: string;
            /** @enum {string} */
            type: "sale.created" | "auction.opened" | "auction.closed" | "auction.cancelled" | "webhook.test";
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
            samples: Record<string, never>[];
        };
        HistogramDto: {
            items: string[];
            /** @description The share of bidders who value the bundle above nothing. */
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
        SegmentSizeDto: {
            id: string;
            count: number;
        };
        UploadPreviewDto: {
            /** @enum {string|null} */
            layout: "long" | "wide" | "indicator" | "cats" | "sats" | "valuations" | null;
            columns: components["schemas"]["ColumnRolesDto"];
            preview: components["schemas"]["PreviewTableDto"];
            sheets: string[];
            guessedEncoding: string | null;
            /** @description The first 1,000 of `problemCount`. */
            problems: components["schemas"]["RowProblemDto"][];
            problemCount: number;
            /** @description Why the file gives no samples. */
            error: string | null;
            warnings: string[];
            segments: components["schemas"]["SegmentSizeDto"][];
            /** @description Without the bad rows. */
            survey: components["schemas"]["SurveyDto"] | null;
        };
        FromAuctionDto: {
            auctionId: string;
            /** @description With several segments, each segment's id is added to it. */
            name: string;
        };
        EditSampleSetDto: {
            name?: string;
            /** @description Valuations as in a market file. Their amounts may be random. */
            samples?: Record<string, never>[];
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
            spec?: Record<string, never>;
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
            spec: Record<string, never>;
        };
        SaveMarketDto: {
            /** @description As in a market file. Inline samples become sample sets, which it then names. */
            spec: Record<string, never>;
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
            /** @description All of the market's. */
            segments: string[];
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
            options: Record<string, never>;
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
            policies: Record<string, never>[];
            runs: number;
            holdout: number | null;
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
            policies?: Record<string, never>[];
            /** @description 200 unless given. */
            runs?: number;
            /** @description The share of stored samples that play the bidders, unseen by the prices. */
            holdout?: number;
        };
        RehearsalDto: {
            id: string;
            marketId: string;
            /** @enum {string} */
            status: "queued" | "running" | "done" | "failed" | "cancelled";
            /** @description From 0 to 1. */
            progress: number;
            policies: Record<string, never>[];
            runs: number;
            holdout: number | null;
            /** @description Why it failed. */
            error: string | null;
            /** Format: date-time */
            createdAt: string;
            /** @description Whether the market or its samples have changed since. */
            outdated: boolean;
            /** @description Once done, one for each policy, as `sibyl simulate --json` prints it. */
            reports: Record<string, never>[] | null;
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
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    HealthController_ready: {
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
        };
    };
    HealthController_live: {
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
        };
    };
    WebhooksController_list: {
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
        };
    };
    WebhooksController_create: {
        parameters: {
            query?: never;
            header?: never;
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
        };
    };
    WebhooksController_remove: {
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
        };
    };
    WebhooksController_sendTest: {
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
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    WebhooksController_log: {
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
        };
    };
    WebhooksController_resend: {
        parameters: {
            query?: never;
            header?: never;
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
        };
    };
    SampleSetsController_list: {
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
        };
    };
    SampleSetsController_create: {
        parameters: {
            query?: never;
            header?: never;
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
        };
    };
    SampleSetsController_preview: {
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
                /** @description Makes a sample set for each value in this column. */
                segmentColumn?: string;
                ignoreColumns?: string[];
                /** @description Reads a row a bidder, a column an item. */
                as?: "additive" | "unitDemand";
                sheet?: string;
                encoding?: string;
                /** @description Settles amounts such as `1,200`. */
                decimalMark?: "point" | "comma";
                /** @description Rounds amounts to so many decimals. */
                roundTo?: number;
            };
            header?: never;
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
        };
    };
    SampleSetsController_upload: {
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
                /** @description Makes a sample set for each value in this column. */
                segmentColumn?: string;
                ignoreColumns?: string[];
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
            header?: never;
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
                    "application/json": components["schemas"]["SampleSetListDto"];
                };
            };
        };
    };
    SampleSetsController_fromAuction: {
        parameters: {
            query?: never;
            header?: never;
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
        };
    };
    SampleSetsController_get: {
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
        };
    };
    SampleSetsController_delete: {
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
        };
    };
    SampleSetsController_edit: {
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
        };
    };
    SampleSetsController_samples: {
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
                    "application/json": Record<string, never>[];
                };
            };
        };
    };
    MarketsController_list: {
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
        };
    };
    MarketsController_create: {
        parameters: {
            query?: never;
            header?: never;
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
        };
    };
    MarketsController_import: {
        parameters: {
            query: {
                /** @description For messages only: the server opens no path. */
                fileName: string;
            };
            header?: never;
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
        };
    };
    MarketsController_get: {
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
        };
    };
    MarketsController_replace: {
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
        };
    };
    MarketsController_delete: {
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
        };
    };
    MarketsController_warnings: {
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
        };
    };
    MarketsController_menu: {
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
        };
    };
    MarketsController_file: {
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
        };
    };
    MarketOptionsController_policies: {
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
        };
    };
    MarketOptionsController_examples: {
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
        };
    };
    RehearsalsController_list: {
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
        };
    };
    RehearsalsController_create: {
        parameters: {
            query?: never;
            header?: never;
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
        };
    };
    RehearsalsController_get: {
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
        };
    };
    RehearsalsController_cancel: {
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
        };
    };
    SessionController_get: {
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
        };
    };
    SessionController_signIn: {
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
        };
    };
    SessionController_signOut: {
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
        };
    };
    SessionController_useLink: {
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
        };
    };
    SessionController_setPassword: {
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
        };
    };
    AccountsController_list: {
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
        };
    };
    AccountsController_create: {
        parameters: {
            query?: never;
            header?: never;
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
        };
    };
    AccountsController_remove: {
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
        };
    };
    AccountsController_setRole: {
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
        };
    };
    AccountsController_signInLink: {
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
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SignInLinkDto"];
                };
            };
        };
    };
    TokensController_list: {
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
        };
    };
    TokensController_create: {
        parameters: {
            query?: never;
            header?: never;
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
        };
    };
    TokensController_revoke: {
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
        };
    };
}
