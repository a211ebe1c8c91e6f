# EnumMap and EnumSet find an enum's constants by reflection.
-keepclassmembers enum dev.pathvm.** { public static **[] values(); }

# Fonts are found through ServiceLoader.
-keep interface dev.pathvm.vm.text.FontService
-keep class * implements dev.pathvm.vm.text.FontService { public <init>(); }

# These annotations are needed only to compile.
-dontwarn org.jspecify.annotations.**
