import { watchNewForms } from "../../SharedKernel/Browser/drafts";
import "../../SharedKernel/Browser/requests";
import "../../SharedKernel/Browser/copy";
import "../../SharedKernel/Browser/query-links";
import "../../Modules/Places/Features/Places/Shared/Map/load-map";
import "../../Modules/Places/Features/Places/Shared/Filters/filters";
import "../../Modules/Places/Features/Places/Shared/Filters/near-me";
import "../../Modules/Places/Features/Places/Browse/Suggest/completions";
import "../../Modules/Places/Features/Places/Shared/PlaceForm/kind";
import "../../Modules/Places/Features/Places/Browse/BrowseFeed/load-more";
import "../../Modules/Places/Features/Places/Shared/Cards/dead-photos";
import "../../Modules/Places/Features/Places/Browse/ViewPlace/gallery";
import "../../Modules/Places/Features/Places/Shared/PlaceForm/photo-editor";
import "../../Modules/Places/Features/Places/Shared/PlaceForm/photo-draft";
import "../../Modules/Places/Features/Places/Shared/PlaceForm/wait-for-photos";
import "../../Modules/Places/Features/Places/Browse/ViewPlace/share";
import "../../Modules/Places/Features/Places/Browse/KeepOffline/offline";
import "../../Modules/Accounts/Features/Accounts/Shared/passkeys";
import "../../Modules/Accounts/Features/Accounts/ViewProfile/member-card";
import "../../Modules/Community/Features/Community/KeepNotes/load-editor";

// This comes last, so that every script has begun to listen for the drafts that it brings back.
watchNewForms();
