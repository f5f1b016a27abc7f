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
CREATE INDEX `formwright_outbox_response` ON `formwright_outbox` (`response_id`);