CREATE TABLE `formwright_outbox` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`event_id` text NOT NULL,
	`listener` text NOT NULL,
	`response_id` integer NOT NULL,
	`draft` text NOT NULL,
	`attempts` integer DEFAULT 0 NOT NULL,
	`due_at` integer,
	`last_error` text
);
--> statement-breakpoint
CREATE UNIQUE INDEX `formwright_outbox_delivery` ON `formwright_outbox` (`event_id`,`listener`);--> statement-breakpoint
CREATE INDEX `formwright_outbox_due` ON `formwright_outbox` (`due_at`);--> statement-breakpoint
CREATE INDEX `formwright_outbox_response` ON `formwright_outbox` (`response_id`);--> statement-breakpoint
CREATE TABLE `formwright_claims` (
	`form` text NOT NULL,
	`rule` text NOT NULL,
	`key` text NOT NULL,
	`starts` text NOT NULL,
	`ends` text NOT NULL,
	`response_id` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `formwright_claims_key` ON `formwright_claims` (`form`,`rule`,`key`,`ends`,`response_id`,`starts`);--> statement-breakpoint
CREATE INDEX `formwright_claims_response` ON `formwright_claims` (`response_id`);--> statement-breakpoint
CREATE TABLE `formwright_coverage` (
	`form` text NOT NULL,
	`rule` text NOT NULL,
	`recipe` text NOT NULL,
	`pending` integer NOT NULL,
	PRIMARY KEY(`form`, `rule`)
);
--> statement-breakpoint
CREATE TABLE `formwright_definitions` (
	`form` text NOT NULL,
	`digest` text NOT NULL,
	`title` text NOT NULL,
	`questions` text NOT NULL,
	PRIMARY KEY(`form`, `digest`)
);
--> statement-breakpoint
CREATE TABLE `formwright_forms` (
	`slug` text PRIMARY KEY NOT NULL,
	`title` text NOT NULL,
	`questions` text NOT NULL,
	`digests` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `formwright_history` (
	`id` integer PRIMARY KEY NOT NULL,
	`response_id` integer NOT NULL,
	`at` integer NOT NULL,
	`by` text,
	`member_id` integer,
	`definition` text NOT NULL,
	`entry` text NOT NULL
);
--> statement-breakpoint
CREATE INDEX `formwright_history_response` ON `formwright_history` (`response_id`);--> statement-breakpoint
CREATE TABLE `formwright_responses` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`form` text NOT NULL,
	`token` text NOT NULL,
	`submission` text,
	`version` integer NOT NULL,
	`locale` text NOT NULL,
	`created_at` integer NOT NULL,
	`updated_at` integer NOT NULL,
	`cancelled_at` integer,
	`definition` text NOT NULL,
	`redefined` text DEFAULT '{}' NOT NULL,
	`answers` text NOT NULL,
	`labels` text NOT NULL,
	`search` text NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `formwright_responses_token` ON `formwright_responses` (`token`);--> statement-breakpoint
CREATE UNIQUE INDEX `formwright_responses_submission` ON `formwright_responses` (`submission`);--> statement-breakpoint
CREATE INDEX `formwright_responses_form` ON `formwright_responses` (`form`,`id`);--> statement-breakpoint
CREATE TABLE `formwright_tallies` (
	`form` text NOT NULL,
	`rule` text NOT NULL,
	`key` text NOT NULL,
	`used` integer NOT NULL,
	PRIMARY KEY(`form`, `rule`, `key`)
);
--> statement-breakpoint
CREATE TABLE `formwright_trash` (
	`key` text PRIMARY KEY NOT NULL,
	`token` text NOT NULL,
	`due_at` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `formwright_trash_due` ON `formwright_trash` (`due_at`);--> statement-breakpoint
CREATE TABLE `formwright_attempts` (
	`subject` text PRIMARY KEY NOT NULL,
	`count` integer NOT NULL,
	`retry_at` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `formwright_invitations` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`token_hash` text NOT NULL,
	`invitee` text,
	`role` text NOT NULL,
	`invited_by` integer NOT NULL,
	`expires_at` integer NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `formwright_invitations_token_hash_unique` ON `formwright_invitations` (`token_hash`);--> statement-breakpoint
CREATE TABLE `formwright_sessions` (
	`token_hash` text PRIMARY KEY NOT NULL,
	`user_id` integer NOT NULL,
	`created_at` integer NOT NULL,
	`seen_at` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `formwright_sessions_user` ON `formwright_sessions` (`user_id`);--> statement-breakpoint
CREATE TABLE `formwright_users` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`username` text NOT NULL,
	`username_key` text NOT NULL,
	`role` text NOT NULL,
	`password_hash` text NOT NULL,
	`created_at` integer NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `formwright_users_username_key_unique` ON `formwright_users` (`username_key`);