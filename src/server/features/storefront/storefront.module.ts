import { Module } from '@nestjs/common';
import { LiveModule } from '../../live/live.module.js';
import { PicturesController } from './pictures.controller.js';
import { PicturesService } from './pictures.service.js';
import { StorefrontCopies } from './storefront-copies.service.js';
import { StorefrontsController } from './storefronts.controller.js';
import { StorefrontsService } from './storefronts.service.js';
import { VisitorsService } from './visitors.service.js';

@Module({
  imports: [LiveModule],
  controllers: [StorefrontsController, PicturesController],
  providers: [PicturesService, StorefrontCopies, StorefrontsService, VisitorsService],
  exports: [StorefrontCopies, StorefrontsService],
})
export class StorefrontModule {}
